"""Lists the names that a build of Allot offers, by asking the build itself. `.ci/check-hosts promises` prepares for it.

At a release, `/usr/bin/python3 dist/promises/names.py > dist/promises/released.txt` records them with the commit.
"""
from __future__ import annotations

import json
import os
import re
import sqlite3
import subprocess
import sys
import tempfile
import zipfile
from contextlib import closing
from pathlib import Path
from typing import Any, Iterator

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
TARGET = ROOT / "plugin" / "cli" / "target"
TOOLS = HERE / "target" / "dependency"
JAVA = ["java", "-XX:TieredStopAtLevel=1"]

Names = dict[str, set[str]]
"""By scope, such as a command or a type."""

RUNS = {
    "zones": "population.tif schools.geojson --capacity capacity -o {out}/a.gpkg",
    "locate": "population.tif schools.geojson --new 1 --candidates schools.geojson --starts 1"
              " -o {out}/a.gpkg --new-sites {out}/b.gpkg",
    "fit": "population.tif schools.geojson --simulations 1 -o {out}/a.gpkg",
    "quantize": "population.tif --points 3 -o {out}/a.gpkg",
    "distance": "population.tif population.tif --points 3",
}


def output_of(*command: str | Path, cwd: Path = ROOT) -> str:
    return subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True, cwd=cwd).stdout


def whole_geotools() -> Path:
    """The processes need the parts that the command line leaves out."""
    return TOOLS / "geotools-wrapper.jar"


def api_jars() -> list[Path]:
    return [max(TARGET.glob(f"lib/allot-{name}-*.jar"), key=os.path.getmtime) for name in ("core", "process")]


def in_java() -> Iterator[tuple[str, str]]:
    types = ["org.allot.process.AllotProcessFactory"]
    with zipfile.ZipFile(api_jars()[0]) as core:
        entries = "\n".join(core.namelist())
    types += ["org.allot." + name for name in re.findall(r"(?m)^org/allot/([\w$]+)\.class", entries)]
    path = os.pathsep.join(map(str, [whole_geotools(), TARGET / "allot-cli.jar"]))
    for line in output_of(*JAVA, "-cp", path, HERE / "JavaNames.java", *types).splitlines():
        scope, name = line.split("\t")
        yield scope, name


def keys(summary: dict[str, Any]) -> Iterator[str]:
    for key, value in summary.items():
        yield key
        for part in value if isinstance(value, list) else [value]:
            if isinstance(part, dict):
                yield from (f"{key}.{inner}" for inner in keys(part))


def in_results() -> Iterator[tuple[str, str]]:
    for command, arguments in RUNS.items():
        with tempfile.TemporaryDirectory() as out:
            summary = output_of(*JAVA, "-jar", TARGET / "allot-cli.jar", command, "--json",
                                *(word.format(out=out) for word in arguments.split()), cwd=ROOT / "test-data" / "town")
            yield from ((f"summary of {command}", key) for key in keys(json.loads(summary)))
            for file in Path(out).glob("*.gpkg"):
                with closing(sqlite3.connect(file)) as package:
                    for layer, column, kind in package.execute(
                            "SELECT table_name, name, type FROM gpkg_geometry_columns, pragma_table_info(table_name)"):
                        yield f"layer {layer} of {command}", f"{column} {kind}"


def in_qgis() -> Iterator[tuple[str, str]]:
    sys.path.insert(0, str(ROOT / "plugin" / "qgis" / "tests"))
    installed = __import__("installed")
    declared = json.loads((installed.PLUGINS / "allot" / "options.json").read_text())
    for algorithm in installed.APPLICATION.processingRegistry().providerById("allot").algorithms():
        scope = f"qgis {algorithm.id()}"
        for parameter in algorithm.parameterDefinitions():
            name, default = parameter.name(), parameter.defaultValue()
            required = default is None and not parameter.flags() & parameter.FlagOptional
            yield scope, f"{name} {parameter.type()}" + (", required" if required else "")
            if default is not None:
                yield scope, f"{name} defaults to {default}"
            if parameter.type() == "enum":
                # Models store the index. A label may be reworded, so the value behind it is what is recorded.
                choices = next(option["choices"] for option in declared[algorithm.name()] if option["name"] == name)
                values = {label: value for value, label in choices.items()}
                yield from ((scope, f"{name} {i} is {values[label]}") for i, label in enumerate(parameter.options()))
        yield from ((scope, f"output {output.name()} {output.type()}") for output in algorithm.outputDefinitions())


def offered() -> Names:
    names: Names = {}
    for scope, name in [*in_java(), *in_results(), *in_qgis()]:
        names.setdefault(scope, set()).add(name)
    return names


if __name__ == "__main__":
    print("commit", output_of("git", "rev-parse", "HEAD").strip())
    for heading, found in sorted(offered().items()):
        print(f"\n{heading}", *sorted(found), sep="\n  ")
