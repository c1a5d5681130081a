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
from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)

ROOT = Path(__file__).resolve().parents[3]
TOWN = ROOT / "test-data" / "town"
ZIP = max((ROOT / "plugin" / "qgis" / "target").glob("allot-qgis-*.zip"), key=os.path.getmtime)
HOME = Path(tempfile.mkdtemp(prefix="allot qgis é "))
PLUGINS = HOME / "profiles" / "default" / "python" / "plugins"

atexit.register(shutil.rmtree, HOME, ignore_errors=True)
with zipfile.ZipFile(ZIP) as archive:
    archive.extractall(PLUGINS)

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
os.environ.update(QGIS_CUSTOM_CONFIG_PATH=str(HOME), XDG_RUNTIME_DIR=str(HOME))
APPLICATION = QgsApplication([], True)
APPLICATION.initQgis()
sys.path[:0] = [str(PLUGINS), str(Path(QgsApplication.pkgDataPath(), "python", "plugins"))]

import processing  # noqa: E402
from processing.core.Processing import Processing  # noqa: E402

Processing.initialize()
utils.plugin_paths = [str(PLUGINS)]
utils.updateAvailablePlugins()
assert utils.loadPlugin("allot") and utils.startProcessingPlugin("allot")


def memory_layer(kind, fields, *rows):
    layer = QgsVectorLayer(f"{kind}?crs=EPSG:32631&" + "&".join(f"field={f}" for f in fields), "Plan ä/1", "memory")
    for wkt, *values in rows:
        feature = QgsFeature(layer.fields())
        feature.setGeometry(QgsGeometry.fromWkt(wkt))
        feature.setAttributes(values)
        layer.dataProvider().addFeature(feature)
    return QgsProject.instance().addMapLayer(layer)


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.warnings, self.lines, self.percentages = [], [], []
        self.progressChanged.connect(self.percentages.append)

    def pushInfo(self, line):
        self.lines.append(line)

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

    def solve_and_load(self, files, algorithm="zones", **changes):
        """The results, and the outputs that `files` names as the dialog loads them."""
        outputs = {name: QgsProcessingOutputLayerDefinition(str(self.folder / file), QgsProject.instance())
                   for name, file in files.items()}
        results = processing.run(f"allot:{algorithm}", self.parameters(**outputs, **changes), context=self.context,
                                 feedback=self.log, is_child_algorithm=True)
        layers = {}
        for name, file in files.items():
            kind = QgsRasterLayer if file.endswith(".tif") else QgsVectorLayer
            options = kind.LayerOptions()
            options.loadDefaultStyle = False
            layers[name] = kind(results[name], name, "gdal" if kind is QgsRasterLayer else "ogr", options)
            styler = self.context.layerToLoadOnCompletionDetails(results[name]).postProcessor()
            styler.postProcessLayer(layers[name], self.context, self.log)
        return results, layers

    def assert_colour(self, seen, expected):
        self.assertLess(max(abs(a - b) for a, b in zip(seen, expected)), 3, f"{seen} is not {expected}")

    def zones(self, results):
        return {zone["site_id"]: zone for zone in QgsVectorLayer(results["OUTPUT"]).getFeatures()}
