"""Prints Allot's table of datums: their names, and the shifts to WGS84 that PROJ would choose from."""

import re
import sqlite3
import sys
import warnings
from pathlib import Path

import numpy as np
import pyproj
from pyproj.exceptions import ProjError
from pyproj.transformer import TransformerGroup

ARC_SECOND = np.pi / 648_000
HARMLESS = {"pipeline", "noop", "axisswap", "unitconvert", "push", "pop", "cart", "longlat"}
HEADER = """\
# Written by tools/crs/datum_table.py. Facts from the EPSG Geodetic Parameter Dataset {EPSG.VERSION} (owned by IOGP) \
and from
# Esri's {ESRI.VERSION} (Apache License 2.0), as listed by PROJ {PROJ.VERSION}. Chains of shifts are added up and \
all are
# restated in one form, so these are not the EPSG dataset's own records.
# A datum: its EPSG code or 0 | the equator's radius | names.
# Its shifts, best first and indented: west, south, east, north; x, y, z in metres; position vector rotations in \
seconds; ppm."""
DATUMS = """SELECT auth_name, code, name FROM geodetic_datum WHERE auth_name IN ('EPSG', 'ESRI')
            ORDER BY deprecated, 1, 2"""
SYSTEMS = """SELECT auth_name, code, name FROM geodetic_crs WHERE datum_auth_name = ? AND datum_code = ?
             AND type = 'geographic 2D' AND auth_name IN ('EPSG', 'ESRI') ORDER BY deprecated, 1, 2"""
ALIASES = "SELECT alt_name FROM alias_name WHERE table_name = 'geodetic_datum' AND auth_name = ? AND code = ?"


def helmert(pipeline: str) -> list[float] | None:
    """The seven parameters of a PROJ pipeline, or None if it needs more, such as a grid."""
    total = np.zeros(7)
    for step in pipeline.split(" step "):
        terms = dict(term.partition("=")[::2] for term in step.split())
        if terms.get("proj") in ("helmert", "molobadekas"):
            move, turn, pivot = np.array([[float(terms.get(kind + c, 0)) for c in "xyz"] for kind in ("", "r", "p")])
            turn *= -1 if terms.get("convention") == "coordinate_frame" else 1
            scale = float(terms.get("s", 0))
            move -= np.cross(turn * ARC_SECOND, pivot) + scale * 1e-6 * pivot
            total += np.array([*move, *turn, scale]) * (-1 if "inv" in terms else 1)
        elif terms.get("proj") not in HARMLESS:
            return None
    return [round(value, 3 if i < 3 else 5) + 0.0 for i, value in enumerate(total)]


def shifts(crs: pyproj.CRS) -> list[str]:
    try:
        ways = [way for way in TransformerGroup(crs, "EPSG:4326").transformers if "allpark" not in way.description]
    except ProjError:
        print("PROJ fails to list the shifts of", crs.name, file=sys.stderr)
        return []
    rows = []
    for way in sorted(ways, key=lambda way: way.accuracy if way.accuracy >= 0 else 1e9):
        parameters = helmert(way.definition)
        if parameters is not None and way.area_of_use:
            rows.append(re.sub(r"( 0){4}$", "", "".join(f" {n:.10g}" for n in [*way.area_of_use.bounds, *parameters])))
    return list(dict.fromkeys(rows))


def main() -> None:
    warnings.simplefilter("ignore")  # of grids that are not installed
    database = sqlite3.connect(Path(pyproj.datadir.get_data_dir()) / "proj.db")
    versions: dict[str, str] = dict(database.execute("SELECT * FROM metadata"))
    print(re.sub(r"{(.*?)}", lambda key: versions[str(key[1])], HEADER))
    for authority, code, name in database.execute(DATUMS).fetchall():
        systems = database.execute(SYSTEMS, (authority, code)).fetchall()
        crs = pyproj.CRS.from_authority(*systems[0][:2]) if systems else None
        if crs and crs.ellipsoid and 6.3e6 < crs.ellipsoid.semi_major_metre < 6.4e6 and (rows := shifts(crs)):
            aliases = database.execute(ALIASES, (authority, code))
            names = dict.fromkeys([name, *(alias for alias, in aliases), systems[0][2]])
            print(code if authority == "EPSG" else 0, round(crs.ellipsoid.semi_major_metre), *names, sep="|")
            print(*rows, sep="\n")


if __name__ == "__main__":
    main()
