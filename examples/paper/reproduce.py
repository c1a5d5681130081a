#!/usr/bin/python3
"""Runs the applications in Hartmann and Schuhmacher, Semi-discrete optimal transport: the case p = 1.

usage: reproduce.py FOLDER

Prints the row p = 1 of the paper's Table 1 beside Allot's figures, and leaves inputs, results and pictures in FOLDER.
Exit status 1 if a figure is not what it should be. Needs Debian's python3-gdal and python3-matplotlib.
"""
import json
import math
import subprocess
import sys
from pathlib import Path
from typing import Any

import inputs
import pictures
from inputs import UNIT

ALLOT = Path(__file__).resolve().parents[2] / "allot"
SHIFT = 1.4 * math.sqrt(2)
# Truncation draws the means together, and no transport is cheaper than the distance between the means.
TRUNCATED_SHIFT = 1.965271
Checks = dict[str, bool]


def allot(folder: Path, command: str) -> dict[str, Any]:
    print("allot", command, file=sys.stderr)
    arguments = [str(ALLOT), *command.split(), "--json", "--overwrite"]
    summary: dict[str, Any] = json.loads(subprocess.check_output(arguments, cwd=folder))
    return summary


def normals(folder: Path) -> Checks:
    """Section 6.1. Allot scales every input to mass one, and the paper's second pair has mass ten."""
    print("| Table 1, p = 1 | Theoretical | Computed: paper | Allot | Discretization error: paper | Allot |")
    print("|---|---|---|---|---|---|")
    checks = {}
    for title, name, mass, paper, paper_error in [
        ("Normal to normal", "normal", 1, 1.965988, 0.030962),
        ("Each plus Lebesgue measure", "lebesgue", 10, 2.164697, 0.653370),
    ]:
        inputs.write_raster(folder / f"{name}_from.tif", inputs.normal(0.8, mass), 3)
        inputs.write_raster(folder / f"{name}_to.tif", inputs.normal(2.2, mass), 3)
        found = allot(folder, f"distance {name}_from.tif {name}_to.tif --points 300")
        distance, bound = (mass * found[key] / UNIT for key in ("distance", "error_bound"))
        print(f"| {title} | {SHIFT:.6f} | {paper:.6f} | {distance:.6f} | {paper_error:.6f} | {bound:.6f} |")
        checks[f"{title}: the distance is true to 0.1 %"] = abs(distance / TRUNCATED_SHIFT - 1) < 1e-3
        checks[f"{title}: the error is below the paper's"] = bound < paper_error

    error = allot(folder, "quantize normal_to.tif --points 300 -o points.gpkg")["error"] / UNIT
    print(f"\nQuantization error of the whole normal distribution with 300 points: {error:.6f}")
    allot(folder, "zones normal_from.tif points.gpkg --capacity mass -o transport.gpkg")
    pictures.quantization(folder)
    pictures.transport(folder)
    return {**checks, "quantization beats the paper's": error < 0.030962}


def delivery(folder: Path) -> Checks:
    """Section 6.2, and the expansion at which the paper hints."""
    inputs.write_raster(folder / "orders.tif", inputs.orders(), inputs.CITY_WIDTH)
    inputs.write_points(folder / "branches.geojson", *inputs.branches())
    zones = allot(folder, "zones orders.tif branches.geojson --capacity capacity -o delivery.gpkg")
    grown = allot(folder, "locate orders.tif branches.geojson --capacity capacity --new 3 --new-capacity 2"
                          " -o expansion.gpkg --report expansion.html")
    print(f"Delivery: {zones['mean_cost']:.0f} m on average, and {grown['mean_cost']:.0f} m with three more branches")
    pictures.delivery(folder, zones["mean_cost"], grown["mean_cost"])
    return {"new branches shorten deliveries": grown["mean_cost"] < zones["mean_cost"]}


def fit(folder: Path) -> Checks:
    """Section 6.3: one sample against a density that nearly fits it, and against the uniform one."""
    inputs.write_raster(folder / "density.tif", inputs.density(), 1)
    inputs.write_raster(folder / "uniform.tif", 0 * inputs.density() + 1, 1)
    inputs.write_points(folder / "sample.geojson", inputs.sample())
    p = {
        name: allot(folder, f"fit {name}.tif sample.geojson -o fit_{name}.gpkg --report fit_{name}.html")["p_value"]
        for name in ("density", "uniform")
    }
    print(f"Fit: p = {p['density']:.3f} for the density, and {p['uniform']:.3f} for the uniform one")
    pictures.fit(folder, p)
    return {"the uniform density is rejected": p["uniform"] <= 0.01, "the other fits better": p["density"] > 0.01}


def main(folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    checks = {**normals(folder), **delivery(folder), **fit(folder)}
    failed = [claim for claim, holds in checks.items() if not holds]
    if failed:
        sys.exit("It is not true that " + "; nor that ".join(failed))


if __name__ == "__main__":
    if len(sys.argv) != 2 or sys.argv[1].startswith("-"):
        sys.exit(__doc__)
    main(Path(sys.argv[1]))
