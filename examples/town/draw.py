"""Draws the manual's pictures of the synthetic town into docs/images. Needs GDAL's bindings and Matplotlib."""
import io
import json
import subprocess
import tempfile
from pathlib import Path
from typing import Any, Final

import numpy as np
from matplotlib.colors import PowerNorm
from matplotlib.figure import Figure
from matplotlib.patches import PathPatch
from matplotlib.path import Path as Outline
from osgeo import gdal, ogr
from PIL import Image

ROOT = Path(__file__).resolve().parents[2]
TOWN = ROOT / "test-data" / "town"
INK, OVER = "#1c2733", "#c8321e"
FILLS = ["#e69f00", "#56b4e9", "#009e73", "#f0e442", "#0072b2", "#cc79a7"]
AMPLE, SHORT = ["--demand-scale", "0.08"], ["--demand-scale", "0.12"]
MAXIMUM_COVERAGE: Final = 1
AT_MOST = ["--rule", "at-most"]
RULES = {
    "share": AMPLE,
    "slack": [*AMPLE, "--slack", "30%"],
    "at-most": [*AMPLE, *AT_MOST],
    "minimum": [*AMPLE, *AT_MOST, "--min-capacity", "minimum"],
    "short": [*SHORT, *AT_MOST],
    "max-distance": [*AMPLE, *AT_MOST, "--max-distance", "1km"],
    "area": [*AMPLE, "--area", str(TOWN / "boundary.geojson")],
}


def panel(axes: Any, title: str, options: list[str]) -> None:
    """Labels each site with its load."""
    with tempfile.TemporaryDirectory() as folder:
        output = f"{folder}/zones.gpkg"
        summary = json.loads(subprocess.check_output([
            str(ROOT / "allot"), "zones", str(TOWN / "population.tif"), str(TOWN / "schools.geojson"),
            "--capacity", "capacity", "--json", "-o", output, *options]))
        source = ogr.Open(output)
        zones = [(zone.items(), json.loads(zone.GetGeometryRef().ExportToJson()))
                 for zone in source.GetLayerByName("zones")]
    raster = gdal.Open(str(TOWN / "population.tif"))
    west, cell, _, north, _, _ = raster.GetGeoTransform()
    people = raster.ReadAsArray().astype(float)
    extent = west, west + cell * people.shape[1], north - cell * people.shape[0], north
    river = raster.GetRasterBand(1).GetMaskBand().ReadAsArray() == 0
    axes.imshow(np.where(river, np.nan, people), cmap="Greys", norm=PowerNorm(0.6, 0, 60), extent=extent)
    axes.imshow(np.where(river, 1, np.nan), cmap="Blues", vmin=0, vmax=2.2, extent=extent)
    for zone, shape in zones:
        for rings in shape["coordinates"]:
            outline = Outline.make_compound_path(*(Outline(ring, closed=True) for ring in rings))
            axes.add_patch(PathPatch(outline, facecolor=FILLS[zone["colour"] - 1], alpha=0.25, linewidth=0))
            axes.add_patch(PathPatch(outline, fill=False, edgecolor=INK, linewidth=0.7))
        place, load = (zone["site_x"], zone["site_y"]), zone["load"]
        axes.scatter(*place, s=zone["capacity"] / 14, color=INK, edgecolors="white", linewidths=0.6, zorder=3)
        axes.annotate(f"{load:.0%}", place, xytext=(0, 5), textcoords="offset points", ha="center", fontsize=8,
                      color=OVER if load > 1.005 else INK, fontweight="bold" if load > 1.005 else "normal",
                      bbox={"boxstyle": "round,pad=0.1", "color": "white", "alpha": 0.75})
    left_out = f", {summary['unserved'] / summary['demand']:.0%} unserved" if summary["unserved"] else ""
    mean = f"{summary['mean_cost']:,.{0 if summary['cost_unit'] == 'm' else 1}f} {summary['cost_unit']}"
    axes.set(title=f"{title}{mean} on average{left_out}", xticks=[], yticks=[], xlim=extent[:2], ylim=extent[2:])


def save(figure: Figure, name: str) -> None:
    drawn = io.BytesIO()
    figure.savefig(drawn, dpi=100)
    Image.open(drawn).convert("RGB").quantize(256, method=MAXIMUM_COVERAGE).save(
        ROOT / "docs" / "images" / f"{name}.png", optimize=True)


def main() -> None:
    figure = Figure((12, 4.8), layout="constrained")
    straight, bridged = figure.subplots(1, 2)
    panel(straight, "Straight lines: ", AMPLE)
    panel(bridged, "Over the bridge: ", [*AMPLE, "--barriers", str(TOWN / "river.geojson")])
    save(figure, "travel-river")
    figure = Figure((6, 4.8), layout="constrained")
    panel(figure.subplots(), "", [*AMPLE, *AT_MOST, "--max-time", "15min", "--land-cover", str(TOWN / "land_cover.tif"),
                                  "--speeds", str(TOWN / "speeds.csv")])
    save(figure, "travel-land-cover")
    for name, options in RULES.items():
        figure = Figure((6, 4.8), layout="constrained")
        panel(figure.subplots(), "", options)
        save(figure, f"rule-{name}")


if __name__ == "__main__":
    main()
