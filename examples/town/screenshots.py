"""Takes the manual's pictures of the study's report and of the QGIS dialog. Needs the packages, Chromium and QGIS.

usage: xvfb-run -s "-screen 0 1400x1200x24" /usr/bin/python3 screenshots.py
"""
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

from draw import ROOT, TOWN

IMAGES = ROOT / "docs" / "images"


def report(folder: Path) -> None:
    for name in ("allot", "test-data"):
        (folder / name).symlink_to(ROOT / name)
    study = (ROOT / "docs" / "study.md").read_text(encoding="utf-8")
    for command in re.findall(r"```sh\n(\./allot zones.+?)```", study, re.DOTALL):
        subprocess.run(command, shell=True, cwd=folder, check=True)
    subprocess.run(["chromium", "--headless", "--hide-scrollbars", "--window-size=1200,1140",
                    *(["--no-sandbox"] if os.geteuid() == 0 else []),
                    f"--screenshot={IMAGES / 'report.png'}", (folder / "plan.html").as_uri()], check=True)


def dialog() -> None:
    os.environ["QT_QPA_PLATFORM"] = "xcb"
    sys.path.append(str(ROOT / "plugin" / "qgis" / "tests"))
    from installed import APPLICATION  # type: ignore[import]
    from processing.gui.AlgorithmDialog import AlgorithmDialog
    from qgis.core import QgsProject, QgsRasterLayer, QgsVectorLayer

    population = QgsProject.instance().addMapLayer(QgsRasterLayer(str(TOWN / "population.tif"), "population"))
    schools = QgsProject.instance().addMapLayer(QgsVectorLayer(str(TOWN / "schools.geojson"), "schools"))
    window = AlgorithmDialog(APPLICATION.processingRegistry().createAlgorithmById("allot:zones"))
    os.chdir(ROOT)
    window.setParameters({"DEMAND": population.id(), "SITES": schools.id(), "CAPACITY": "capacity", "RULE": 1,
                          "DEMAND_SCALE": "8%", "STREETS": "test-data/town/streets.osm"})
    window.resize(960, 1130)
    window.show()
    APPLICATION.processEvents()
    window.grab().save(str(IMAGES / "qgis-dialog.png"))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        report(Path(scratch))
    dialog()
