"""Synthetic inputs after the paper's. Its unit of length is a kilometre here, in the North Sea."""
import json
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from osgeo import gdal, osr

Array = NDArray[np.float64]
Hill = tuple[float, float, float, float]  # east, north, radius, height

EPSG, WEST, SOUTH, UNIT = 32631, 500_000, 6_100_000, 1000
CITY_WIDTH, CITY_HEIGHT = 12, 9
CITY: list[Hill] = [(6.2, 6.6, 1.2, 9), (3.4, 5.4, 0.8, 3), (9.2, 4.4, 1.0, 2.5), (5.6, 2.4, 1.1, 2)]
PEAKS: list[Hill] = [(0.32, 0.7, 0.1, 5), (0.72, 0.62, 0.08, 7), (0.58, 0.24, 0.12, 3), (0.14, 0.3, 0.06, 2)]


def centres(width: float, height: float, columns: int) -> tuple[Array, Array]:
    """Of the pixels, with the northern row first."""
    size = width / columns
    x, y = np.meshgrid(np.arange(size / 2, width, size), np.arange(size / 2, height, size)[::-1])
    return x, y


def hills(x: Array, y: Array, tops: list[Hill]) -> Array:
    total: Array = np.sum([h * np.exp(-((x - e) ** 2 + (y - n) ** 2) / (2 * r * r)) for e, n, r, h in tops], axis=0)
    return total


def normal(mean: float, mass: float) -> Array:
    """Variance 0.1, truncated to [0, 3]². What the mass has beyond 1 is spread evenly."""
    bell = hills(*centres(3, 3, 300), [(mean, mean, 0.1 ** 0.5, 1)])
    return bell / float(bell.sum()) + (mass - 1) / bell.size


def orders() -> Array:
    return 0.25 + hills(*centres(CITY_WIDTH, CITY_HEIGHT, 240), CITY)


def branches() -> tuple[Array, Array]:
    """Positions and capacities of 32, spread more evenly than the orders. The five in the busiest places are double."""
    drawn = draw(orders() ** 0.8, CITY_WIDTH, 400, np.random.default_rng(3))
    kept = drawn[:1]
    for point in drawn:
        if len(kept) < 32 and np.hypot(*(kept - point).T).min() > 1:
            kept = np.vstack([kept, point])
    busy = hills(kept[:, 0], kept[:, 1], CITY)
    return kept, 1.0 + (busy >= np.sort(busy)[-5])


def density() -> Array:
    return 0.3 + hills(*centres(1, 1, 128), PEAKS)


def sample() -> Array:
    """Points of the density, and a few too many in its westernmost cluster."""
    random = np.random.default_rng(2)
    return np.vstack([draw(density(), 1, 238, random), random.normal(PEAKS[-1][:2], 0.03, (12, 2))])


def draw(values: Array, width: float, count: int, random: np.random.Generator) -> Array:
    rows, columns = values.shape
    row, column = np.divmod(random.choice(values.size, count, p=values.ravel() / values.sum()), columns)
    points: Array = (np.c_[column, rows - 1 - row] + random.random((count, 2))) * width / columns
    return points


def write_raster(path: Path, values: Array, width: float) -> None:
    rows, columns = values.shape
    size = width * UNIT / columns
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(EPSG)
    tiff = gdal.GetDriverByName("GTiff").Create(str(path), columns, rows, 1, gdal.GDT_Float64)
    tiff.SetGeoTransform([WEST, size, 0, SOUTH + rows * size, 0, -size])
    tiff.SetSpatialRef(crs)
    tiff.GetRasterBand(1).WriteArray(values)
    tiff.FlushCache()


def write_points(path: Path, points: Array, capacities: Array | None = None) -> None:
    features = [
        {
            "type": "Feature",
            "properties": {} if capacities is None else {"capacity": capacities[i]},
            "geometry": {"type": "Point", "coordinates": [WEST + x * UNIT, SOUTH + y * UNIT]},
        }
        for i, (x, y) in enumerate(points)
    ]
    crs = {"type": "name", "properties": {"name": f"EPSG:{EPSG}"}}
    path.write_text(json.dumps({"type": "FeatureCollection", "crs": crs, "features": features}))
