"""Times Allot beside its peers and against itself. All parts together take about 45 minutes on an idle machine."""
import argparse
import math
from pathlib import Path
from statistics import geometric_mean, median

import cases
import runs
import travel
from runs import WORK, describe

RELEASE = "73a64be"


def paper(folders: list[Path]) -> None:
    print(f"{'':34}{'POT':>14}{'warm':>16}{'command':>22}\n"
          f"{'case':34}{'s':>7}{'MB':>7}{'ms':>8}{'ratio':>8}{'s':>7}{'ratio':>8}{'MB':>7}"
          f"{'evaluations':>13}{'cost / POT':>12}")
    warm_ratios, command_ratios = [], []
    solves = runs.solves(folders, warm_up=math.ceil(24 / len(folders)))
    for folder in folders:
        pot, whole, solve = runs.pot(folder), runs.command(folder), median(solves[folder, 2])
        warm_ratios.append(pot["seconds"] / solve)
        if whole["sites"] == 1000:
            command_ratios.append(pot["seconds"] / whole.seconds)
        print(f"{folder.name:34}{pot['seconds']:7.1f}{pot.megabytes:7.0f}{1000 * solve:8.0f}{warm_ratios[-1]:8.0f}"
              f"{whole.seconds:7.1f}{pot['seconds'] / whole.seconds:8.1f}{whole.megabytes:7.0f}"
              f"{whole['evaluations']:13}{whole['mean_cost'] / pot['mean_cost']:12.5f}", flush=True)
    for title, ratios in ("Warm", warm_ratios), ("The command at 1,000 sites", command_ratios):
        if ratios:
            print(f"{title}: {geometric_mean(ratios):.1f} times as fast as POT in the geometric mean, "
                  f"{min(ratios):.1f} at least")
    print(f"--help: {median(runs.run(runs.ALLOT, '--help').seconds for _ in range(5)):.2f} s")


def given(root: Path) -> list[Path]:
    return [cases.describe(WORK / "given" / folder.name, folder / "demand.tif", folder / "sites.geojson")
            for folder in sorted(root.iterdir())]


def growth() -> None:
    folders = [cases.city(WORK, *size) for size in ((2000, 1), (20_000, 1), (2000, 4))]
    solves = runs.solves(folders, warm_up=6)
    few, many, fine = (median(solves[folder, 2]) for folder in folders)
    print(f"2,000 sites: {few:.3f} s; ten times the sites: {many:.3f} s, {many / few:.1f} times as long")
    print(f"Sixteen times the pixels: {fine:.3f} s, {fine / few:.1f} times as long")


def threads() -> None:
    """The command is shown too, though Java's compiler takes the second core there even with one thread."""
    for title, folder, heap, warm_up in (
        ("20,000 sites", cases.city(WORK, 20_000), "4g", 4),
        ("100,000 sites", cases.city(WORK, 100_000), "4g", 1),
        ("The country", cases.country(WORK), "2g", 2),
    ):
        solves = runs.solves([folder], "1,2", warm_up)
        pairs = zip(solves[folder, 1], solves[folder, 2])
        one, two = median(solves[folder, 1]), median(solves[folder, 2])
        print(f"{title}: {one:.2f} s on one thread, {two:.2f} s on two, {one / two:.2f} times as fast "
              f"(pair by pair {', '.join(f'{alone / both:.2f}' for alone, both in pairs)})")
        one, two = (runs.command(folder, heap, "--threads", number).seconds for number in (1, 2))
        print(f"  the command: {one:.1f} s and {two:.1f} s, {one / two:.2f} times as fast", flush=True)


def large() -> None:
    folder = cases.country(WORK)
    gdal = runs.run("gdalinfo", "-stats", folder / "demand.tif", GDAL_PAM_ENABLED="NO")
    country = runs.command(folder, "2g")
    print(f"Country in a 2 GB heap: {describe(country)}; {country.seconds / gdal.seconds:.1f} times "
          f"the {gdal.seconds:.2f} s of gdalinfo -stats")
    print(f"100,000 sites in a 4 GB heap: {describe(runs.command(cases.city(WORK, 100_000), '4g'))}")
    near, far, points = cases.normal(WORK, 80), cases.normal(WORK, 220), WORK / "quantized.gpkg"
    runs.run(runs.ALLOT, "quantize", far / "demand.tif", "--points", 300, "-o", points, "--overwrite")
    print(f"Two distant normals: {describe(runs.zones(near / 'demand.tif', points, '--capacity', 'mass'))}")


def release() -> None:
    """The commands of this checkout and of a release take turns, so that a slow hour hits both."""
    checkout = WORK / RELEASE
    if not checkout.exists():
        runs.run("git", "-C", runs.BENCH.parent, "archive", f"--prefix={RELEASE}/", "-o", WORK / "release.tar", RELEASE)
        runs.run("tar", "-C", WORK, "-xf", WORK / "release.tar")
    runs.warm_launcher(checkout / "allot")
    for title, folder, heap in (
        ("The country", cases.country(WORK), "2g"),
        ("100,000 sites", cases.city(WORK, 100_000), "4g"),
    ):
        pairs = [[runs.command(folder, heap, allot=allot).seconds for allot in (checkout / "allot", runs.ALLOT)]
                 for _ in range(3)]
        then, now = median(old for old, _ in pairs), median(new for _, new in pairs)
        print(f"{title}: {then:.1f} s with {RELEASE}, {now:.1f} s now, {now / then:.2f} of that "
              f"(pair by pair {', '.join(f'{new / old:.2f}' for old, new in pairs)})", flush=True)


def profile() -> None:
    for count, zoom in (1000, 1), (1000, 8), (20_000, 1):
        folder = cases.city(WORK, count, zoom)
        walk, read = (runs.walk(name, folder) for name in ("walk", "readOnly"))
        print(f"{count:,} sites on {256 * zoom} x {192 * zoom} pixels: one walk takes {1000 * walk:.2f} ms, "
              f"{walk / read:.0f} times as long as reading its pixels")
        print(runs.java("org.allot.bench.Breakdown", folder), end="", flush=True)


def main() -> None:
    others = {part.__name__: part for part in (growth, threads, large, release, profile,
                                               travel.grass, travel.lemon, travel.cells, travel.roads, travel.locate)}
    parser = argparse.ArgumentParser("bench/run", description=__doc__)
    parser.add_argument("--only", nargs="+", choices=["paper", *others], default=["paper", *others])
    parser.add_argument("--cases", type=Path, help="for the part 'paper': folders with demand.tif and sites.geojson")
    options = parser.parse_args()
    WORK.mkdir(parents=True, exist_ok=True)
    runs.warm_launcher()
    for name in options.only:
        if name == "paper":
            paper(given(options.cases.resolve()) if options.cases else cases.paper_family(WORK))
        else:
            others[name]()


if __name__ == "__main__":
    main()
