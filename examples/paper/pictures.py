"""Draws Allot's results over their rasters."""
import json
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.collections import PolyCollection
from matplotlib.colors import BoundaryNorm, ListedColormap, PowerNorm
from matplotlib.figure import Figure
from osgeo import gdal, ogr

Feature = dict[str, Any]

INK, NEW = "#1c2733", "#d7301f"
# The classes of the style zones_by_elongation.
ELONGATION = ListedColormap(["#ffffff", "#fff3c4", "#fdc980", "#e0482b", "#67001f"])
CLASSES = BoundaryNorm([1, 4, 7, 12, 25, 1e9], ELONGATION.N)


def quantization(folder: Path) -> None:
    figure, (axes,) = panels(5, 5, "300 points for a normal distribution; area shows mass")
    shade(axes, folder / "normal_to.tif")
    points = read(folder / "points.gpkg")
    axes.scatter(*column(points, "x", "y"), s=4000 * column(points, "share")[0], color=INK, linewidths=0)
    (west, east), (south, north) = axes.get_xlim(), axes.get_ylim()
    axes.set(xlim=(west + 0.38 * (east - west), east), ylim=(south + 0.38 * (north - south), north))
    figure.savefig(folder / "quantize.png")


def transport(folder: Path) -> None:
    figure, (axes,) = panels(6, 6, "From one normal distribution to 300 points of another")
    shade(axes, folder / "normal_from.tif")
    outline(axes, read(folder / "transport.gpkg"), 0.13, 6)
    figure.savefig(folder / "distance.png")


def delivery(folder: Path, before: float, after: float) -> None:
    titles = f"32 branches: {before:,.0f} m on average", f"With three new ones: {after:,.0f} m"
    figure, both = panels(11, 4.5, *titles)
    for axes, name in zip(both, ("delivery", "expansion")):
        zones = read(folder / f"{name}.gpkg")
        new = [zone for zone in zones if zone.get("new")]
        double = [zone for zone in zones if zone["capacity"] == 2]
        shade(axes, folder / "orders.tif")
        outline(axes, zones, 0.6, 12)
        axes.add_collection(polygons(new, facecolors="none", edgecolors=NEW, linewidths=1.8))
        axes.scatter(*column(double, "site_x", "site_y"), s=80, facecolors="none", edgecolors=INK, zorder=3)
        axes.scatter(*column(new, "site_x", "site_y"), s=40, color=NEW, zorder=4)
    figure.savefig(folder / "locate.png")


def fit(folder: Path, p_values: dict[str, float]) -> None:
    titles = (f"Against the {'uniform density' if name == 'uniform' else name}: p = {p:.3f}"
              for name, p in p_values.items())
    figure, (first, *others) = panels(13, 4.4, "A density and a sample", *titles)
    shade(first, folder / "density.tif")
    for axes, name in zip(others, p_values):
        cells = read(folder / f"fit_{name}.gpkg")
        values = [cell["elongation"] for cell in cells for _ in cell["rings"]]
        filled = axes.add_collection(polygons(cells, array=values, cmap=ELONGATION, norm=CLASSES))
        outline(axes, cells, 0.3, 4)
        axes.set(xlim=first.get_xlim(), ylim=first.get_ylim())
    first.scatter(*column(cells, "site_x", "site_y"), s=6, color=INK, linewidths=0)
    figure.colorbar(filled, ax=others, label="Elongation", ticks=CLASSES.boundaries[:-1], shrink=0.7, format="%g")
    figure.savefig(folder / "fit.png")


def panels(width: float, height: float, *titles: str) -> tuple[Any, list[Any]]:
    figure = Figure((width, height), layout="constrained")
    row = figure.subplots(1, len(titles), squeeze=False)[0]
    for axes, title in zip(row, titles):
        axes.set(title=title, aspect="equal", xticks=[], yticks=[])
    return figure, list(row)


def shade(axes: Any, path: Path) -> None:
    raster = gdal.Open(str(path))
    west, size, _, north, _, _ = raster.GetGeoTransform()
    values = raster.ReadAsArray()
    extent = west, west + size * raster.RasterXSize, north - size * raster.RasterYSize, north
    axes.imshow(values, extent=extent, cmap="Blues", norm=PowerNorm(0.7, 0, 1.7 * values.max()))


def outline(axes: Any, zones: list[Feature], line: float, dot: float) -> None:
    axes.add_collection(polygons(zones, facecolors="none", edgecolors=INK, linewidths=line))
    axes.scatter(*column(zones, "site_x", "site_y"), s=dot, color=INK, linewidths=0, zorder=3)


def polygons(zones: list[Feature], **style: Any) -> Any:
    return PolyCollection([ring for zone in zones for ring in zone["rings"]], **style)


def column(features: list[Feature], *names: str) -> list[Any]:
    return [np.array([feature[name] for feature in features]) for name in names]


def read(path: Path) -> list[Feature]:
    """Each feature's attributes and, under "rings", the outer rings of its polygons."""
    source = ogr.Open(str(path))
    features = []
    for feature in source.GetLayerByName("zones") or source.GetLayerByName("points"):
        shape = json.loads(feature.GetGeometryRef().ExportToJson())
        rings = [part[0] for part in shape["coordinates"]] if shape["type"] == "MultiPolygon" else []
        features.append({**feature.items(), "rings": rings})
    return features
