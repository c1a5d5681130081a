#!/usr/bin/python3
"""Writes the synthetic town: a river with one bridge, a dense centre, four suburbs and fourteen schools.

usage: make_town.py [FOLDER]

The town is invented and lies in the North Sea. Needs GDAL's Python bindings and NumPy.
"""
import json
import math
import pathlib
import sys
from typing import Any, Sequence

import numpy as np
from numpy.typing import NDArray
from osgeo import gdal, osr

Grid = NDArray[np.float64]

EPSG, WEST, SOUTH = 32631, 500_000, 6_100_000
PIXEL, COLUMNS, ROWS = 50, 240, 180
RESIDENTS, NODATA = 60_000, -1
BRIDGE, HALF_BRIDGE, HALF_RIVER = 5.6, 0.05, 0.13  # kilometres
HOUSES, FIELDS, RIVER, ROAD = 1, 2, 3, 1001
SPEEDS = f"""class,label,speed,mode
{HOUSES},houses,5,WALKING
{FIELDS},fields,3,WALKING
{RIVER},river,0,WALKING
{ROAD},bus route,15,MOTORIZED
"""

# Positions and radii are kilometres from the south-west corner.
DISTRICTS = [  # east, north, radius, relative density
    (6.0, 4.7, 1.0, 10.0),
    (2.7, 6.5, 0.7, 4.0),
    (9.3, 6.9, 0.6, 4.5),
    (9.0, 2.4, 0.8, 3.5),
    (3.3, 2.2, 0.6, 3.0),
]
WARDS = {  # corners
    "Centre": [(4.4, 3.2), (7.6, 3.2), (7.6, 6.0), (4.4, 6.0)],
    "North-west": [(0, 4.2), (4.4, 4.2), (4.4, 6.0), (6.4, 6.0), (6.4, 9), (0, 9)],
    "North-east": [(7.6, 4.8), (12, 4.8), (12, 9), (6.4, 9), (6.4, 6.0), (7.6, 6.0)],
    "South-west": [(0, 0), (6.4, 0), (6.4, 3.2), (4.4, 3.2), (4.4, 4.2), (0, 4.2)],
    "South-east": [(6.4, 0), (12, 0), (12, 4.8), (7.6, 4.8), (7.6, 3.2), (6.4, 3.2)],
}
SCHOOLS = [  # name, east, north, capacity, minimum
    ("Market Square", 5.9, 5.1, 420, 200),
    ("Old Bridge", 5.5, 3.8, 300, 150),
    ("Cathedral", 6.7, 5.4, 360, 180),
    ("Mill Lane", 4.8, 5.3, 280, 140),
    ("Station Road", 7.1, 3.9, 520, 260),
    ("North Park", 5.9, 7.0, 480, 300),
    ("Westfield", 2.4, 6.8, 440, 220),
    ("Orchard", 3.4, 5.9, 260, 130),
    ("Hilltop", 9.5, 7.1, 380, 190),
    ("East Meadow", 8.9, 5.8, 340, 240),
    ("Southgate", 8.6, 2.0, 460, 230),
    ("Quarry", 9.9, 2.9, 320, 160),
    ("Brookside", 3.1, 2.0, 400, 200),
    ("Heath", 5.9, 1.7, 440, 280),
]


def river(east: Grid) -> Grid:
    north: Grid = 4.4 + 0.16 * (east - 6) + 0.55 * np.sin(1.05 * (east - 6))
    return north


def centres() -> list[Grid]:
    """East and north of each pixel, northern row first."""
    return list(np.meshgrid((np.arange(COLUMNS) + 0.5) * PIXEL / 1000, (ROWS - np.arange(ROWS) - 0.5) * PIXEL / 1000))


def smooth_density() -> Grid:
    east, north = centres()
    density = np.full(east.shape, 0.06)
    for x, y, radius, peak in DISTRICTS:
        density += peak * np.exp(-((east - x) ** 2 + (north - y) ** 2) / (2 * radius**2))
    return density


def population() -> Grid:
    """Residents in each pixel; the river is NoData."""
    east, north = centres()
    density = smooth_density()
    random = np.random.RandomState(1)
    density *= np.kron(random.gamma(8, size=(ROWS // 4, COLUMNS // 4)), np.ones((4, 4)))  # blocks of houses
    water = abs(north - river(east)) < HALF_RIVER
    density[water] = 0
    counts = random.multinomial(RESIDENTS, (density / density.sum()).ravel()).reshape(density.shape)
    return np.where(water, NODATA, counts).astype(np.float64)


def land_cover() -> Grid:
    """A bus runs from north to south over the bridge, and along one road on each bank."""
    east, north = centres()
    cover = np.where(abs(north - river(east)) < HALF_RIVER, RIVER, np.where(smooth_density() > 0.5, HOUSES, FIELDS))
    along = (abs(east - 6) < 3.6) & ((abs(north - 6.425) < 0.02) | (abs(north - 2.325) < 0.02))
    across = (abs(east - BRIDGE) < HALF_BRIDGE) & (north > 2.3) & (north < 6.45)
    return np.where(along | across, ROAD, cover).astype(np.float64)


def banks(west: float, east: float) -> list[list[float]]:
    """The outline of a stretch of the river. It lies just inside the NoData, so nobody lives in it."""
    stops = np.linspace(west, east, 60)
    ring = [degrees(x, y) for side in (-1, 1)
            for x, y in zip(stops[::-side], river(stops[::-side]) + side * (HALF_RIVER - 0.005))]
    return ring + ring[:1]


def reference(code: int) -> Any:
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(code)
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return crs


def degrees(east: float, north: float) -> list[float]:
    transform = osr.CoordinateTransformation(reference(EPSG), reference(4326))
    return [round(value, 6) for value in transform.TransformPoint(WEST + 1000 * east, SOUTH + 1000 * north)[:2]]


def boundary() -> list[list[float]]:
    angle = np.linspace(0, 2 * np.pi, 60, endpoint=False)
    reach = 1 - 0.09 * np.cos(4 * angle) + 0.04 * np.sin(7 * angle)
    ring = [degrees(6 + 5.2 * r * np.cos(a), 4.5 + 3.9 * r * np.sin(a)) for a, r in zip(angle, reach)]
    return ring + ring[:1]


def ward(corners: Sequence[tuple[float, float]]) -> list[list[float]]:
    """With a vertex every 200 m, so that neighbours share their vertices and sides stay straight in degrees."""
    ring = [degrees(*np.round(place, 3)) for start, end in zip(corners, [*corners[1:], corners[0]])
            for place in np.linspace(start, end, round(math.dist(start, end) / 0.2), endpoint=False)]
    return ring + ring[:1]


def write_raster(path: pathlib.Path, values: Grid) -> None:
    tiff = gdal.GetDriverByName("GTiff").Create(str(path), COLUMNS, ROWS, 1, gdal.GDT_Int16, ["COMPRESS=DEFLATE"])
    tiff.SetGeoTransform([WEST, PIXEL, 0, SOUTH + ROWS * PIXEL, 0, -PIXEL])
    tiff.SetProjection(reference(EPSG).ExportToWkt())
    tiff.GetRasterBand(1).SetNoDataValue(NODATA)
    tiff.GetRasterBand(1).WriteArray(values)
    tiff.FlushCache()


def write_layer(path: pathlib.Path, kind: str, rows: list[tuple[dict[str, Any], Any]]) -> None:
    features = ",\n".join(
        json.dumps({"type": "Feature", "properties": properties, "geometry": {"type": kind, "coordinates": place}})
        for properties, place in rows)
    path.write_text('{"type": "FeatureCollection", "features": [\n' + features + "\n]}\n")


def main() -> None:
    folder = pathlib.Path(sys.argv[1]) if len(sys.argv) > 1 else pathlib.Path(__file__).parent / "town"
    folder.mkdir(parents=True, exist_ok=True)
    write_raster(folder / "population.tif", population())
    write_layer(folder / "schools.geojson", "Point", [
        ({"id": f"{number:02}", "name": name, "capacity": capacity, "minimum": minimum}, degrees(east, north))
        for number, (name, east, north, capacity, minimum) in enumerate(SCHOOLS, 1)])
    write_layer(folder / "boundary.geojson", "Polygon", [({"name": "Town boundary"}, [boundary()])])
    write_layer(folder / "river.geojson", "Polygon", [
        ({"name": "West of the bridge"}, [banks(-0.1, BRIDGE - HALF_BRIDGE)]),
        ({"name": "East of the bridge"}, [banks(BRIDGE + HALF_BRIDGE, 12.1)])])
    write_layer(folder / "wards.geojson", "Polygon", [({"name": name}, [ward(ring)]) for name, ring in WARDS.items()])
    write_raster(folder / "land_cover.tif", land_cover())
    (folder / "speeds.csv").write_text(SPEEDS)


if __name__ == "__main__":
    main()
