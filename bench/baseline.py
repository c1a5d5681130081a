"""Solves a case with POT's network simplex on the pixel centres, and prints the solver's seconds and mean cost."""
import json
import sys
import time
from pathlib import Path

import numpy as np
import ot
from osgeo import gdal


def solve(folder: Path) -> dict[str, float]:
    demand, points = (folder / "arguments").read_text().splitlines()[:2]
    raster = gdal.Open(demand)
    counts = raster.ReadAsArray().astype(float)
    west, width, _, north, _, height = raster.GetGeoTransform()
    rows, columns = np.nonzero(counts > 0)
    sites = json.loads(Path(points).read_text())["features"]
    places = np.array([site["geometry"]["coordinates"] for site in sites]) - (west, north)
    capacity = np.array([site["properties"]["capacity"] for site in sites], float)
    distances = ot.dist(np.column_stack(((columns + 0.5) * width, (rows + 0.5) * height)), places, "euclidean")
    start = time.perf_counter()
    plan = ot.emd(counts[rows, columns] / counts[rows, columns].sum(), capacity / capacity.sum(), distances, 10 ** 9)
    return {"seconds": time.perf_counter() - start, "mean_cost": float(np.vdot(plan, distances))}


if __name__ == "__main__":
    print(json.dumps(solve(Path(sys.argv[1]))))
