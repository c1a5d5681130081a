"""Compares Allot with GDAL and PROJ over the EPSG and ESRI CRSs that PROJ knows, as read and as written.

Build the command line first. Prints a table of counts, lists all that do not agree in WORK/findings.tsv, and exits
with 1 if any is silently wrong.
"""

import argparse
import collections
import functools
import json
import math
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pyproj
from osgeo import gdal, ogr, osr
from pyproj.enums import PJType
from pyproj.exceptions import ProjError

HERE = Path(__file__).resolve().parent
METRES = 2
DATUM_METRES = 2000  # A warning about the datum excuses no more than this.
VERDICTS = "agree", "told", "refused", "silently wrong"
UNPLACEABLE = RuntimeError, AttributeError, TypeError, ProjError  # How GDAL fails on a CRS, or on none.

Points = list[tuple[float, float]]
Case = dict[str, Any]


def reference(text: str) -> osr.SpatialReference:
    crs = osr.SpatialReference()
    crs.SetFromUserInput(text)
    return crs


def move(points: Points, source: osr.SpatialReference, target: osr.SpatialReference) -> Points:
    for crs in source, target:
        crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return [point[:2] for point in osr.CoordinateTransformation(source, target).TransformPoints(points)]


@functools.cache
def datum_shift(geographic: str) -> pyproj.Transformer:
    return pyproj.Transformer.from_crs(geographic, "EPSG:4326", always_xy=True)


def place(crs: osr.SpatialReference, points: Points) -> tuple[Points, Points]:
    """Where GDAL finds points: in degrees from Greenwich on their own datum, and in WGS84."""
    base = crs.CloneGeogCS()
    angles = move(points, crs, base) if crs.IsProjected() else points
    shift = datum_shift(base.ExportToWkt(["FORMAT=WKT2"]))
    unit, meridian = units(base)
    return [(x * unit + meridian, y * unit) for x, y in angles], [shift.transform(*point) for point in angles]


def units(base: osr.SpatialReference) -> tuple[float, float]:
    return math.degrees(base.GetAngularUnits()), float(base.GetAttrValue("PRIMEM", 1))


def apart(some: Points, others: Points) -> float:
    """The greatest distance in metres between positions in degrees."""
    gaps = [111_200 * math.hypot(((a - c + 180) % 360 - 180) * math.cos(math.radians(b)), b - d)
            if math.isfinite(a + b + c + d) else math.inf for (a, b), (c, d) in zip(some, others)]
    return max(gaps)


def without_code(wkt: str) -> str:
    return re.sub(r',(AUTHORITY|ID)\[[^]]*]]$', "]", wkt)


def case(info: pyproj.database.CRSInfo, folder: Path) -> Case:
    """Two points of a CRS, one near the middle of its area and one near a corner, and the CRS in each dialect."""
    code = f"{info.auth_name}:{info.code}"
    crs = reference(code)
    base = crs.CloneGeogCS()
    west, south, east, north = info.area_of_use.bounds if info.area_of_use else (-180, -90, 180, 90)
    width = (east - west) % 360 or 360
    spots = [(0.52, 0.6), (0.6, 0.75)] if width > 180 else [(0.52, 0.53), (0.1, 0.9)]
    unit, meridian = units(base)
    own = [(west + width * across, south + (north - south) * up) for across, up in spots]
    angles = [(((x - meridian + 180) % 360 - 180) / unit, y / unit) for x, y in own]
    points = move(angles, base, crs) if crs.IsProjected() else angles
    truth = place(crs, points)
    if apart(own, truth[0]) > 10 or apart(*truth) > 1e5:
        raise RuntimeError("PROJ does not find its own way back")
    dialects = {"code": code, "WKT 2": without_code(crs.ExportToWkt(["FORMAT=WKT2_2019"]))}
    for name, flavour in ("Esri .prj", "WKT1_ESRI"), ("GDAL WKT", "WKT1_GDAL"):
        try:
            dialects[name] = without_code(crs.ExportToWkt(["FORMAT=" + flavour]))
        except RuntimeError:
            pass  # The dialect cannot state it.
    dialects["GeoTIFF keys"] = str(folder / "keys.tif")
    raster = gdal.GetDriverByName("GTiff").Create(dialects["GeoTIFF keys"], 1, 1)
    raster.SetGeoTransform([100, 1, 0, 50, 0, -1])
    raster.SetSpatialRef(reference(dialects.get("GDAL WKT", dialects["WKT 2"])))
    method = info.projection_method_name
    return {"code": code, "method": method, "points": points, "truth": (own, truth[1]), "dialects": dialects}


def cases(work: Path, every: int, only: str) -> Iterator[Case]:
    """Those that PROJ can place on the Earth. They are kept in the work folder for the next run."""
    kinds = [PJType.GEOGRAPHIC_2D_CRS, PJType.PROJECTED_CRS]
    listed = {info[:2]: info for authority in ("EPSG", "ESRI")
              for info in pyproj.database.query_crs_info(authority, kinds, allow_deprecated=True)}
    seen: collections.Counter[str | None] = collections.Counter()
    for info in listed.values():
        method = info.projection_method_name
        seen[method] += 1
        sampled = seen[method] <= 2 or seen[method] % every == 0
        if sampled and re.search(only, f"{info.auth_name}:{info.code} {method}"):
            kept = work / f"{info.auth_name}{info.code}" / "case.json"
            if not kept.exists():
                kept.parent.mkdir(exist_ok=True)
                try:
                    kept.write_text(json.dumps(case(info, kept.parent)))
                except (RuntimeError, ProjError):
                    kept.write_text("null")
            if found := json.loads(kept.read_text()):
                yield found


def as_gdal_reads(dialect: str, text: str) -> osr.SpatialReference | None:
    if dialect.startswith("GeoTIFF"):
        return gdal.Open(text).GetSpatialRef()
    if dialect.endswith(".prj"):
        ogr.GetDriverByName("ESRI Shapefile").CreateDataSource("/vsimem/a.shp").CreateLayer("a")
        gdal.FileFromMemBuffer("/vsimem/a.prj", text)
        source = ogr.Open("/vsimem/a.shp")
        return source.GetLayer(0).GetSpatialRef()
    return reference(text)


def gaps(dialect: str, text: str, points: Points, found: tuple[Points, Points]) -> tuple[float, float]:
    """How far from `found` GDAL places the points of a file."""
    try:
        own, wgs84 = place(as_gdal_reads(dialect, text), points)
        return apart(own, found[0]), apart(wgs84, found[1])
    except UNPLACEABLE:
        return math.inf, math.inf


def verdict(off: tuple[float, float], warned: bool) -> str:
    if off[0] <= METRES and off[1] <= METRES:
        return "agree"
    return "told" if warned and off[0] <= METRES and off[1] <= DATUM_METRES else "silently wrong"


def judge(one: Case, dialect: str, answer: list[str]) -> Iterator[tuple[str, str, str]]:
    """Direction, verdict and remark. Where a dialect loses something, GDAL's reading of the same file is right too."""
    if answer[0] == "refused":
        yield "read: " + dialect, "refused", answer[1]
        return
    status, numbers, wkt, prj, raster = answer
    pairs = [(float(x), float(y)) for x, y in re.findall(r"(\S+) (\S+)", numbers)]
    found, points, text = (pairs[0::2], pairs[1::2]), one["points"], one["dialects"][dialect]
    off = apart(found[0], one["truth"][0]), apart(found[1], one["truth"][1])
    if verdict(off, status == "warned") == "silently wrong":
        off = min(off, gaps(dialect, text, points, found), key=sum)
    yield "read: " + dialect, verdict(off, status == "warned"), "%.2f m, %.2f m" % off
    written = {
        # Of an EPSG code, GDAL reads no more than that from a GeoPackage or FlatGeobuf.
        "code": {"Shapefile .prj": prj} | ({"GeoPackage and FlatGeobuf": wkt} if text.startswith("ESRI") else {}),
        "Esri .prj": {"GeoPackage and FlatGeobuf": wkt},
        "GeoTIFF keys": {"GeoTIFF": raster},
    }
    for name, output in written.get(dialect, {}).items():
        off = gaps(name, output, points, one["truth"])
        if verdict(off, False) != "agree":
            try:
                off = min(off, gaps(name, output, points, place(as_gdal_reads(dialect, text), points)), key=sum)
            except UNPLACEABLE:
                pass  # GDAL cannot place the input.
        yield f"written: {name}, from {dialect}", verdict(off, False), "%.2f m, %.2f m" % off


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("work", type=Path, help="a folder for the files")
    parser.add_argument("--every", type=int, default=1, help="of each projection, two CRSs and then every so many")
    parser.add_argument("--only", default="", help="a pattern for the code and the projection's name")
    parser.add_argument("--classpath", default=str(HERE.parents[1] / "plugin/cli/target/allot-cli.jar"))
    options = parser.parse_args()
    options.work.mkdir(exist_ok=True)
    gdal.UseExceptions()
    osr.UseExceptions()
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    gdal.SetConfigOption("GDAL_DISABLE_READDIR_ON_OPEN", "TRUE")
    gdal.SetConfigOption("OSR_USE_NON_DEPRECATED", "NO")  # Else a code may stand for its successor.
    java = ["java", "-XX:TieredStopAtLevel=1", "-cp", options.classpath, str(HERE / "CrsProbe.java")]
    counts: dict[str, collections.Counter[str]] = collections.defaultdict(collections.Counter)
    with (subprocess.Popen(java, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True, bufsize=1) as probe,
          open(options.work / "findings.tsv", "w", buffering=1) as findings):
        assert probe.stdin and probe.stdout
        for one in cases(options.work, options.every, options.only):
            for dialect, text in one["dialects"].items():
                print(text, *(number for point in one["points"] for number in point), sep="\t", file=probe.stdin)
                answer = probe.stdout.readline().rstrip("\n").split("\t")
                for direction, result, remark in judge(one, dialect, answer):
                    counts[direction][result] += 1
                    if result != "agree":
                        print(result, direction, one["method"], one["code"], remark, sep="\t", file=findings)
    print("| Direction", *VERDICTS, sep=" | ", end=" |\n|---|---|---|---|---|\n")
    for direction, count in sorted(counts.items()):
        print("| " + direction, *(f"{count[name]:,}" for name in VERDICTS), sep=" | ", end=" |\n")
    return int(any(count["silently wrong"] for count in counts.values()))


if __name__ == "__main__":
    sys.exit(main())
