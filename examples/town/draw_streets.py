"""Draws docs/images/streets.png: the synthetic town's zones on foot, and the streets that its children will walk."""
import tempfile
from typing import Any

import numpy as np
from draw import INK, TOWN, panel, save
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure
from osgeo import ogr

# A street that this many children walk is drawn 3 points wide.
BUSY = 350


def walked(axes: Any, title: str, options: list[str]) -> None:
    with tempfile.TemporaryDirectory() as folder:
        used = f"{folder}/streets.gpkg"
        panel(axes, title,
              ["--demand-scale", "0.09", "--streets", str(TOWN / "streets.osm"), "--used-streets", used, *options])
        source = ogr.Open(used)
        lines, flows = zip(*((row.GetGeometryRef().GetPoints(), row["flow"]) for row in source.GetLayer(0)))
    busy = np.array(flows) / BUSY
    axes.images[0].remove()  # the residents, which the streets now show
    axes.images[0].set(zorder=1.4)  # the river, over the zones
    axes.add_collection(LineCollection(lines, linewidths=0.35, color="#8a94a0", zorder=1.5))
    axes.add_collection(LineCollection(lines, linewidths=np.where(busy > 0.03, 3 * busy**0.75, 0), color=INK,
                                       capstyle="round", zorder=1.6))
    for patch in axes.patches:
        if not patch.get_fill():
            patch.set(edgecolor="white", linewidth=1.3)
        else:
            patch.set(alpha=0.38)
    axes.set(xlim=(500_900, 511_100), ylim=(6_100_600, 6_108_400))


def main() -> None:
    figure = Figure((14, 5.7), layout="constrained")
    nearest, balanced = figure.subplots(1, 2)
    walked(nearest, "Nearest school, on foot: ", ["--rule", "nearest"])
    walked(balanced, "Allot, on foot: ", [])
    save(figure, "streets")


if __name__ == "__main__":
    main()
