"""Starts the programs under test, one at a time, and measures them."""
import json
import os
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any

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


def zones(*arguments: object, heap: str = "") -> Run:
    return run(ALLOT, "zones", *arguments, "-o", WORK / "zones.gpkg", "--overwrite", "--json",
               JAVA_OPTS=heap and f"-Xmx{heap}")


def command(folder: Path, heap: str = "", *options: object) -> Run:
    return zones(folder / "demand.tif", folder / "sites.geojson", "--capacity", "capacity", *options, heap=heap)


def pot(folder: Path) -> Run:
    return run(sys.executable, BENCH / "baseline.py", folder)


def java(*arguments: object) -> str:
    """The heap is touched beforehand, or page faults would count as solving."""
    libraries = (BENCH / "target" / "classpath").read_text()
    return run("java", "-XX:+UseParallelGC", "-Xms3g", "-Xmx3g", "-XX:+AlwaysPreTouch",
               "-cp", f"{BENCH / 'target' / 'classes'}:{libraries}", *arguments).output


def warm(benchmark: str, folder: Path, *options: object) -> float:
    """Seconds for one operation by JMH: the median of five spells of half a second, after four seconds to warm up."""
    results = WORK / "jmh.json"
    java("org.openjdk.jmh.Main", f"{benchmark}$", "-p", f"folder={folder}", "-bm", "avgt", "-tu", "s", "-f", 1,
         "-foe", "true", "-wi", 2, "-w", "2s", "-i", 5, "-r", "500ms", "-rf", "json", "-rff", results, *options)
    return float(json.loads(results.read_text())[0]["primaryMetric"]["scorePercentiles"]["50.0"])


def solve(folder: Path, threads: int = 2) -> float:
    return warm("SolveBenchmark.solve", folder, "-p", f"threads={threads}")
