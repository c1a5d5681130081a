#!/usr/bin/python3
"""Times zones along streets, from file to file, in a heap of 2 GB. Build the command line first.

usage: streets.py [PORTO_ALEGRE]

The synthetic city has a million street segments and 2,000 sites. PORTO_ALEGRE is a folder with population_100m.tif,
schools.geojson and poa_osm.pbf.
"""
import statistics
import sys
from pathlib import Path

import cases
import numpy as np
import runs
from osgeo import gdal

JUNCTIONS, BLOCK, PIXEL, SITES = 730, 70, 100, 2000


def metropolis() -> Path:
    """A jittered grid 51 km wide, with one street in twenty missing and every tenth one fast. Each block's side is a row."""
    folder = runs.WORK / "metropolis"
    if (folder / "streets.gpkg").exists():
        return folder
    random = np.random.default_rng(3)
    side = JUNCTIONS * BLOCK // PIXEL
    demand = 0.2 + np.kron(cases.squared_field(random, 0.15, 0.5), np.ones((3, 3)))[:side, :side]
    cases.write(folder, demand, PIXEL, *cases.drawn_from(random, demand, SITES))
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


def report(name: str, demand: Path, sites: Path, streets: Path, *options: object) -> None:
    times = [runs.zones(demand, sites, "--capacity", "capacity", "--streets", streets, *options, heap="2g")
             for _ in range(3)]
    print(f"| {name} | {statistics.median(run.seconds for run in times):.1f} | {times[0].megabytes:,.0f} "
          f"| {times[0]['mean_cost']:.2f} | {times[0]['gap']:.0e} |", flush=True)


def main() -> None:
    city = metropolis()
    print("| Case | Seconds, median of 3 | MB resident | Mean minutes | Gap |\n|---|---|---|---|---|")
    for real in map(Path, sys.argv[1:]):
        for mode in "walk", "bike", "car":
            report(f"Porto Alegre, {mode}", real / "population_100m.tif", real / "schools.geojson",
                   real / "poa_osm.pbf", "--mode", mode)
    files = city / "demand.tif", city / "sites.geojson", city / "streets.gpkg"
    report("Synthetic city, walk", *files)
    report("Synthetic city, car", *files, "--mode", "car", "--speed-field", "speed")


if __name__ == "__main__":
    main()
