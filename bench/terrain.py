"""Writes a synthetic country with a friction raster. At any size it is the same country, in finer cells."""
from pathlib import Path

import numpy as np
from scipy import ndimage
from scipy.spatial import Delaunay

import cases
from cases import Array

METRES = 500_000
TOWNS = 1500


def country(root: Path, size: int, sites: int, *options: str) -> Path:
    """All cells are open and peopled. The sites have room for nine tenths of the people."""
    random = np.random.default_rng(3)
    towns = random.uniform(0.02, 0.98, (TOWNS, 2)) * size
    demand = people(random, towns, size)
    speeds = 1.5 + 3.5 / (1 + np.exp(-2 * field(random, size)))
    add_roads(speeds, towns)
    columns, rows, capacity = cases.drawn_from(np.random.default_rng(4), demand ** 0.8, sites)
    capacity *= 0.9 * demand.sum(dtype=float) / capacity.sum()
    folder = root / "-".join([f"terrain-{size}-{sites}", *options[1::2]])
    cases.write(folder, demand, METRES / size, columns, rows, capacity,
                "--friction", folder / "friction.tif", *options)
    cases.write_raster(folder / "friction.tif", 0.06 / speeds, METRES / size)
    return folder


def field(random: np.random.Generator, size: int) -> Array:
    """Smooth noise at three scales, with a deviation of about 1."""
    return np.asarray(sum(ndimage.zoom(random.normal(size=(knots, knots)).astype(np.float32), size / knots, order=1)
                          for knots in (20, 100, 400)))


def people(random: np.random.Generator, towns: Array, size: int) -> Array:
    """A third live on the land, and the others in towns whose sizes follow Zipf's law."""
    land = np.exp(field(random, size))
    urban = np.zeros_like(land)
    for rank, (column, row) in enumerate(towns.astype(int), 1):
        radius = max(1, int(0.018 * size / rank ** 0.3))
        offset = np.arange(-radius, radius + 1) / radius
        shape = np.exp(-4 * np.hypot(offset[:, None], offset[None, :]))
        urban[row - radius:row + radius + 1, column - radius:column + radius + 1] += shape / shape.sum() / rank ** 0.8
    return np.asarray(1e7 * land / land.sum() + 2e7 * urban / urban.sum())


def add_roads(speeds: Array, towns: Array) -> None:
    """Tracks join all neighbouring towns, roads the larger ones, and highways the largest."""
    for count, speed in (TOWNS, 15), (200, 50), (20, 90):
        for triangle in Delaunay(towns[:count]).simplices:
            for start, end in zip(towns[triangle], towns[np.roll(triangle, 1)]):
                columns, rows = np.linspace(start, end, 2 + int(2 * np.hypot(*(end - start)))).astype(int).T
                speeds[rows, columns] = speed
