"""Times zones by travel, beside GRASS's nearest site and LEMON's optimum. Needs the real data in ../shared."""
import json
import shutil
from pathlib import Path
from statistics import median

from osgeo import ogr

import cases
import runs
import streets
import terrain
from runs import BENCH, WORK

DATA = BENCH.parents[1] / "shared" / "data"
FRICTION = DATA / "madagascar" / "friction_min_per_m.tif"
CLINICS = DATA / "madagascar" / "synthetic_clinics.csv"
PATIENCE = 360  # Seconds, after which LEMON is stopped.
WITHIN_AN_HOUR = "--rule", "at-most", "--max-time", "60"


def madagascar(*options: str) -> Path:
    return cases.describe(WORK / "-".join(["madagascar", *options[1::2]]), DATA / "madagascar" / "population_2015.tif",
                          CLINICS, "--friction", FRICTION, *options)


def porto_alegre(mode: str) -> Path:
    city = DATA / "porto-alegre"
    return cases.describe(WORK / f"porto-alegre-{mode}", city / "population_100m.tif", city / "schools.geojson",
                          "--streets", city / "poa_osm.pbf", "--mode", mode)


def grass() -> None:
    peer = r_cost()
    folder = madagascar("--rule", "nearest")
    warm = median(runs.solves([folder], warm_up=8)[folder, 2])
    print(f"Madagascar, nearest site: r.cost {peer:.2f} s; warm {warm:.2f} s, {warm / peer:.2f} of that")
    whole = typical(madagascar(), "1g")
    print(f"Madagascar, share, the command in a 1 GB heap: {runs.describe(whole)}; "
          f"{whole.seconds / peer:.1f} times r.cost", flush=True)


def r_cost() -> float:
    """The median seconds of the module alone, with knight's moves and all in memory."""
    location = WORK / "grass"
    shutil.rmtree(location, ignore_errors=True)
    runs.run("grass", "-c", FRICTION, location, "-e", GDAL_PAM_ENABLED="NO")
    inside = "grass", location / "PERMANENT", "--exec"
    runs.run(*inside, "r.in.gdal", f"input={FRICTION}", "output=friction", GDAL_PAM_ENABLED="NO")
    runs.run(*inside, "v.in.ascii", "-t", f"input={CLINICS}", "separator=comma", "skip=1", "x=2", "y=3", "output=sites")
    seconds = WORK / "r.cost.seconds"
    seconds.write_text("")
    for _ in range(5):
        runs.run(*inside, "/usr/bin/time", "-f", "%e", "-a", "-o", seconds, "r.cost", "-k", "--overwrite",
                 "input=friction", "start_points=sites", "output=cost", "nearest=site", "memory=2000")
    return median(map(float, seconds.read_text().split()))


def lemon() -> None:
    simplex, graph = WORK / "simplex", WORK / "graph.txt"
    runs.run("g++", "-O3", "-std=c++17", "-pthread", BENCH / "simplex.cpp", "-o", simplex, "-llemon")
    for folder, warm_up in (porto_alegre("walk"), 12), (madagascar(), 3):
        runs.java("org.allot.bench.GraphFile", folder, graph)
        peer = json.loads(runs.run(simplex, graph, PATIENCE).output)
        graph.unlink()
        ours = runs.command(folder)["mean_cost"]
        found = f"mean cost {peer['mean_cost']:.6f}" if "mean_cost" in peer else "unfinished"
        print(f"{folder.name}: LEMON {peer['seconds']:.1f} s, {found}; our mean cost {ours:.6f}")
        for title, benchmark in ("arrays to polygons", "solve"), ("graph to flow, as LEMON", "flow"):
            warm = median(runs.solves([folder], warm_up=warm_up, benchmark=benchmark)[folder, 2])
            print(f"  warm, {title}: {warm:.3f} s, {peer['seconds'] / warm:.0f} times as fast", flush=True)


def cells() -> None:
    folders = [terrain.country(WORK, *size) for size in ((500, 200), (1581, 200), (1581, 2000))]
    solves = runs.solves(folders)
    small, fine, many = (median(solves[folder, 2]) for folder in folders)
    print(f"250,000 cells and 200 sites: {small:.2f} s; ten times the cells: {fine:.2f} s, {fine / small:.1f} times as "
          f"long; then ten times the sites: {many:.2f} s, {many / fine:.1f} times as long")
    country = runs.command(terrain.country(WORK, 5000, 2000, *WITHIN_AN_HOUR), "4g")
    print(f"25 million cells and 2,000 sites, within an hour, in a 4 GB heap: {runs.describe(country)}", flush=True)


def roads() -> None:
    for mode in "walk", "bike", "car":
        print(f"Porto Alegre, {mode}: {runs.describe(typical(porto_alegre(mode), '2g'))}")
    city = runs.command(streets.metropolis(WORK), "2g")
    print(f"A million street segments and 2,000 sites, in a 2 GB heap: {runs.describe(city)}", flush=True)


def locate() -> None:
    output = WORK / "located.gpkg"
    run = runs.run(runs.ALLOT, "locate", *runs.arguments(madagascar(*WITHIN_AN_HOUR)), "--new", 5,
                   "-o", output, "--overwrite", "--json")
    written = ogr.Open(str(output))
    print(f"Five new clinics in Madagascar, within an hour: {run.seconds:.1f} s, "
          f"{written.GetLayerByName('zones').GetFeatureCount()} zones", flush=True)


def typical(folder: Path, heap: str) -> runs.Run:
    return sorted((runs.command(folder, heap) for _ in range(3)), key=lambda run: run.seconds)[1]
