"""Writes synthetic cases. A case is a folder whose file `arguments` has those of `allot zones`, one on each line."""
import itertools
import json
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from osgeo import gdal, osr

Array = NDArray[Any]

gdal.UseExceptions()
EPSG, WEST, NORTH = 3035, 4_000_000.0, 3_500_000.0
CITY_METRES = 25_600


def paper_family(root: Path) -> list[Path]:
    """Section 5 of Hartmann and Schuhmacher: even sites on squared Matérn fields, of equal or local capacity."""
    folders = []
    for seed, (count, local, reach, smoothness) in enumerate(
            itertools.product((250, 1000), (False, True), (0.05, 0.15, 0.5), (0.5, 2.5))):
        random = np.random.default_rng(seed)
        demand = squared_field(random, reach, smoothness)
        columns, rows = random.uniform(0, 256, count), random.uniform(0, 192, count)
        capacity = demand[rows.astype(int), columns.astype(int)] if local else np.ones(count)
        name = f"n{count}-{'local' if local else 'unit'}-scale{reach}-smooth{smoothness}"
        folders.append(write(root / name, demand, CITY_METRES / 256, columns, rows, capacity))
    return folders


def city(root: Path, count: int, zoom: int = 1) -> Path:
    """Sites drawn from the demand, with log-normal capacities. Zooming splits each pixel and keeps the problem."""
    random = np.random.default_rng(1)
    demand = squared_field(random, 0.15, 0.5)
    columns, rows, capacity = drawn_from(random, demand, count)
    fine = np.kron(demand, np.ones((zoom, zoom)))
    return write(root / f"city-{count}-x{zoom}", fine, CITY_METRES / 256 / zoom, columns * zoom, rows * zoom, capacity)


def country(root: Path) -> Path:
    """10,000 sites on 100 million pixels of 50 m, with 3,000 settlements whose sizes follow Zipf's law."""
    random = np.random.default_rng(2)
    size = 10_000
    demand = np.zeros((size, size), np.float32)
    for rank in range(1, 3001):
        radius = int(500 / rank ** 0.45)
        row, column = random.integers(radius, size - radius, 2)
        offset = np.arange(-radius, radius) / radius
        away = np.hypot(offset[:, None], offset[None, :])
        built = random.random(away.shape) < 1 - away
        demand[row - radius:row + radius, column - radius:column + radius] += built * 20 * np.exp(-2 * away)
    return write(root / "country", demand, 50, *drawn_from(random, demand, 10_000))


def normal(root: Path, mean: int) -> Path:
    """Section 6.1, on 300 by 300 pixels. The means 80 and 220 are six deviations apart. It has no sites yet."""
    away = np.arange(0.5, 300) - mean
    demand = np.exp(-(away[:, None] ** 2 + away[None, :] ** 2) / 2000)
    return write(root / f"normal-{mean}", demand, 100, *np.empty((3, 0)))


def squared_field(random: np.random.Generator, reach: float, smoothness: float) -> Array:
    """White noise filtered to a Matérn spectrum, on a period long enough not to show in a 256 by 192 window."""
    period = 1024
    waves = np.hypot(*np.meshgrid(np.fft.rfftfreq(period, 1), np.fft.fftfreq(period, 1))) * 2 * np.pi * 256 * reach
    amplitude = (1 + waves ** 2) ** (-(smoothness + 1) / 2)
    field = np.fft.irfft2(amplitude * np.fft.rfft2(random.normal(size=(period, period))))[:192, :256]
    return np.asarray(field ** 2 / np.mean(field ** 2))


def drawn_from(random: np.random.Generator, demand: Array, count: int) -> tuple[Array, Array, Array]:
    rows, columns = np.nonzero(demand)
    chance = demand[rows, columns].astype(float)
    chosen = random.choice(len(chance), count, p=chance / chance.sum())
    return columns[chosen] + random.random(count), rows[chosen] + random.random(count), random.lognormal(0, 0.5, count)


def write(folder: Path, demand: Array, cell: float, columns: Array, rows: Array, capacity: Array,
          *options: object) -> Path:
    describe(folder, folder / "demand.tif", folder / "sites.geojson", *options)
    write_raster(folder / "demand.tif", demand, cell)
    sites = [{"type": "Feature", "geometry": {"type": "Point", "coordinates": [x, y]}, "properties": {"capacity": size}}
             for x, y, size in zip((WEST + cell * columns).tolist(), (NORTH - cell * rows).tolist(), capacity.tolist())]
    crs = {"type": "name", "properties": {"name": f"EPSG:{EPSG}"}}
    (folder / "sites.geojson").write_text(json.dumps({"type": "FeatureCollection", "crs": crs, "features": sites}))
    return folder


def describe(folder: Path, demand: Path, sites: Path, *options: object) -> Path:
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "arguments").write_text("\n".join(map(str, (demand, sites, "--capacity", "capacity", *options))))
    return folder


def write_raster(file: Path, values: Array, cell: float) -> None:
    reference = osr.SpatialReference()
    reference.ImportFromEPSG(EPSG)
    raster = gdal.GetDriverByName("GTiff").Create(
        str(file), values.shape[1], values.shape[0], 1, gdal.GDT_Float32, ["COMPRESS=DEFLATE", "TILED=YES"])
    raster.SetSpatialRef(reference)
    raster.SetGeoTransform((WEST, cell, 0, NORTH, 0, -cell))
    raster.GetRasterBand(1).WriteArray(values)
