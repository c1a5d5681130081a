"""Starts the programs under test, one at a time, and measures them."""
import json
import os
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from osgeo import ogr

BENCH = Path(__file__).resolve().parent
ALLOT = BENCH.parent / "allot"
WORK = BENCH / "target" / "cases"


@dataclass
class Run:
    seconds: float
    megabytes: float
    output: str

    def __getitem__(self, key: str) -> Any:
        return json.loads(self.output)[key]


def run(*command: object, **environment: str) -> Run:
    """Wall time and peak resident memory. GNU time reports the latter, since a child of ours would inherit our own."""
    with tempfile.NamedTemporaryFile("r") as peak:
        start = time.perf_counter()
        done = subprocess.run(["/usr/bin/time", "-f", "%M", "-o", peak.name, *map(str, command)],
                              env={**os.environ, **environment}, capture_output=True, text=True)
        seconds = time.perf_counter() - start
        if done.returncode:
            sys.exit(f"{' '.join(map(str, command))} failed:\n{done.stderr}")
        return Run(seconds, int(peak.read()) / 1024, done.stdout)


def zones(*arguments: object, heap: str = "", allot: Path = ALLOT) -> Run:
    return run(allot, "zones", *arguments, "-o", WORK / "zones.gpkg", "--overwrite", "--json",
               JAVA_OPTS=heap and f"-Xmx{heap}")


def arguments(folder: Path) -> list[str]:
    return (folder / "arguments").read_text().splitlines()


def command(folder: Path, heap: str = "", *options: object, allot: Path = ALLOT) -> Run:
    return zones(*arguments(folder), *options, heap=heap, allot=allot)


def describe(zoned: Run) -> str:
    written = ogr.Open(str(WORK / "zones.gpkg"))
    shapes = (zone.GetGeometryRef() for zone in written.GetLayerByName("zones"))
    invalid = sum(shape is not None and not shape.IsValid() for shape in shapes)
    return (f"{zoned.seconds:.1f} s, {zoned.megabytes:.0f} MB, {zoned['evaluations']} evaluations, "
            f"{zoned['misassigned']:.1e} misassigned, {invalid} invalid polygons")


def warm_launcher(allot: Path = ALLOT) -> None:
    """A first run starts to make the class archive, which must not compete with what is timed."""
    run(allot, "--help")
    target = allot.parent / "plugin" / "cli" / "target"
    while not (target / "classes.jsa").exists() or (target / "classes.lock").exists():
        time.sleep(0.5)


def pot(folder: Path) -> Run:
    return run(sys.executable, BENCH / "baseline.py", folder)


def java(*arguments: object) -> str:
    """The heap is touched beforehand, or page faults would count as solving."""
    libraries = (BENCH / "target" / "classpath").read_text()
    return run("java", "-XX:+UseParallelGC", "-Xms3g", "-Xmx3g", "-XX:+AlwaysPreTouch",
               "-cp", f"{BENCH / 'target' / 'classes'}:{libraries}", *arguments).output


def jmh(benchmark: str, *options: object) -> list[dict[str, Any]]:
    results = WORK / "jmh.json"
    java("org.openjdk.jmh.Main", f"{benchmark}$", "-bm", "avgt", "-tu", "s", "-foe", "true",
         "-rf", "json", "-rff", results, *options)
    return list(json.loads(results.read_text()))


def walk(benchmark: str, folder: Path) -> float:
    """Seconds for one operation: the median of five spells of half a second, after four seconds to warm up."""
    [result] = jmh(f"WalkBenchmark.{benchmark}", "-p", f"folder={folder}", "-f", 1,
                   "-wi", 2, "-w", "2s", "-i", 5, "-r", "500ms")
    return float(result["primaryMetric"]["scorePercentiles"]["50.0"])


def solves(folders: list[Path], threads: str = "2", warm_up: int = 1,
           benchmark: str = "solve") -> dict[tuple[Path, int], list[float]]:
    """Seconds for a solve, in three cycles through all folders and numbers of threads.

    They share one Java and follow cycles that only warm it up: while the solver keeps two cores busy, Java's compiler
    needs a quarter of a minute to finish.
    """
    results = jmh(f"SolveBenchmark.{benchmark}", "-f", 0, "-wi", 0, "-i", 1, "-r", "1s", "-p", f"threads={threads}",
                  "-p", f"folder={','.join(map(str, folders))}",
                  "-p", f"cycle={','.join(map(str, range(warm_up + 3)))}")
    seconds = defaultdict(list)
    for result in results:
        given = result["params"]
        if int(given["cycle"]) >= warm_up:
            seconds[Path(given["folder"]), int(given["threads"])].append(result["primaryMetric"]["score"])
    return seconds
