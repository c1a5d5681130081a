"""Writes a synthetic city of a million street segments and 2,000 sites."""
from pathlib import Path

import numpy as np
from osgeo import gdal

import cases

JUNCTIONS, BLOCK, PIXEL, SITES = 730, 70, 100, 2000


def metropolis(root: Path) -> Path:
    """A jittered grid 51 km wide. One street in twenty is missing, and every tenth is fast."""
    folder = root / "metropolis"
    random = np.random.default_rng(3)
    side = JUNCTIONS * BLOCK // PIXEL
    demand = 0.2 + np.kron(cases.squared_field(random, 0.15, 0.5), np.ones((3, 3)))[:side, :side]
    cases.write(folder, demand, PIXEL, *cases.drawn_from(random, demand, SITES), "--streets", folder / "streets.gpkg")
    down, across = (np.indices((JUNCTIONS, JUNCTIONS)) + random.uniform(0.25, 0.75, (2, JUNCTIONS, JUNCTIONS))) * BLOCK
    places = np.array([f"{cases.WEST + x:.2f} {cases.NORTH - y:.2f}" for x, y in zip(across.flat, down.flat)])
    table = folder / "streets.csv"
    with table.open("w") as rows:
        rows.write("WKT,speed\n")
        for grid in places.reshape(down.shape), places.reshape(down.shape).T:
            for number, street in enumerate(grid):
                rows.writelines(f'"LINESTRING ({start},{end})",{25 if number % 10 else 50}\n'
                                for start, end in zip(street, street[1:]) if random.random() > 0.05)
    gdal.VectorTranslate(str(folder / "streets.gpkg"), str(table), options=[
        "-a_srs", f"EPSG:{cases.EPSG}", "-nlt", "LINESTRING", "-select", "speed", "-lco", "SPATIAL_INDEX=NO"])
    table.unlink()
    return folder
