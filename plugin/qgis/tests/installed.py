"""A headless QGIS, with a new profile in which the plugin's ZIP is installed. Importing this module starts it."""
import atexit
import os
import shutil
import sys
import tempfile
import unittest
import zipfile
from pathlib import Path

from qgis import utils
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback, QgsProject, QgsVectorLayer

ROOT = Path(__file__).resolve().parents[3]
TOWN = ROOT / "test-data" / "town"
ZIP = max((ROOT / "plugin" / "qgis" / "target").glob("allot-qgis-*.zip"), key=os.path.getmtime)
HOME = Path(tempfile.mkdtemp(prefix="allot qgis é "))
PLUGINS = HOME / "profiles" / "default" / "python" / "plugins"

atexit.register(shutil.rmtree, HOME, ignore_errors=True)
with zipfile.ZipFile(ZIP) as archive:
    archive.extractall(PLUGINS)

os.environ.update(QT_QPA_PLATFORM="offscreen", QGIS_CUSTOM_CONFIG_PATH=str(HOME), XDG_RUNTIME_DIR=str(HOME))
APPLICATION = QgsApplication([], True)
APPLICATION.initQgis()
sys.path[:0] = [str(PLUGINS), str(Path(QgsApplication.pkgDataPath(), "python", "plugins"))]

import processing  # noqa: E402
from processing.core.Processing import Processing  # noqa: E402

Processing.initialize()
utils.plugin_paths = [str(PLUGINS)]
utils.updateAvailablePlugins()
assert utils.loadPlugin("allot") and utils.startProcessingPlugin("allot")


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.warnings, self.percentages = [], []
        self.progressChanged.connect(self.percentages.append)

    def pushWarning(self, warning):
        self.warnings.append(warning)


class ZonesTest(unittest.TestCase):
    """Runs allot:zones on the town, with whatever parameters a test changes."""

    def setUp(self):
        self.folder = Path(tempfile.mkdtemp(dir=HOME))
        self.log = Log()
        self.context = QgsProcessingContext()
        self.context.setProject(QgsProject.instance())
        self.addCleanup(QgsProject.instance().clear)

    def parameters(self, **changes):
        return {
            "DEMAND": str(TOWN / "population.tif"),
            "SITES": str(TOWN / "schools.geojson"),
            "CAPACITY": "capacity",
            "ID": "id",
            "OUTPUT": str(self.folder / "my zones.gpkg"),
            **changes,
        }

    def solve(self, **changes):
        return processing.run("allot:zones", self.parameters(**changes), context=self.context, feedback=self.log,
                              is_child_algorithm=True)

    def zones(self, results):
        return {zone["site_id"]: zone for zone in QgsVectorLayer(results["OUTPUT"]).getFeatures()}
