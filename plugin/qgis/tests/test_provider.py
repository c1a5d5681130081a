"""The provider as QGIS meets it: metadata, start-up, options, feedback and results."""
import configparser
import json
import os
import re
import subprocess
import sys
from pathlib import Path
from unittest import mock

import installed
from allot import command, enums, java, settings, startup, styling
from osgeo import gdal, ogr
from processing.core.ProcessingConfig import ProcessingConfig
from processing.gui.AlgorithmDialog import AlgorithmDialog
from qgis.core import (
    QgsApplication,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QEventLoop, QTimer


def algorithm(name="zones"):
    return QgsApplication.processingRegistry().createAlgorithmById(f"allot:{name}")


class ProviderTest(installed.ZonesTest):
    def test_metadata_has_what_the_plugin_manager_requires(self):
        metadata = configparser.ConfigParser()
        metadata.read(installed.PLUGINS / "allot" / "metadata.txt")
        general = metadata["general"]
        for key in "name description about author email repository tracker homepage".split():
            self.assertTrue(general[key], key)
        self.assertEqual(installed.ZIP.name, f"allot-qgis-{general['version']}.zip")
        self.assertEqual((general["qgisMinimumVersion"], general["hasProcessingProvider"]), ("3.22", "yes"))
        self.assertIn("Java 17", general["about"])

    def test_qgis_process_runs_the_town(self):
        def qgis_process(*arguments):
            done = subprocess.run([program, *arguments], capture_output=True, text=True, env=environment)
            self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
            return done.stdout

        # QGIS's embedded Python must find this one's modules, whichever Python leads the user's path.
        environment = {**os.environ, "PATH": os.path.dirname(sys.executable) + os.pathsep + os.environ["PATH"]}
        programs = (Path(sys.executable).with_name(name) for name in ("qgis_process.bin", "qgis_process"))
        program = next(filter(Path.exists, programs))
        qgis_process("plugins", "enable", "allot")
        values = [f"{name}={value}" for name, value in self.parameters().items()]
        results = json.loads(qgis_process("--json", "run", "allot:zones", "--", *values))["results"]
        self.assertAlmostEqual(results["SUMMARY_SERVED"], 60_000, delta=0.1)
        self.assertEqual(len(self.zones(results)), 14)

    def test_every_option_of_every_command_is_offered(self):
        done_by_qgis = {"--help", "--version", "--json", "--quiet", "--overwrite", "--encoding"}
        own = {"--demand", "--demand-features", "--sites", "--other", "--style"}
        for name in ("zones", "locate", "fit", "quantize", "distance"):
            usage = subprocess.run([*settings.launcher(), name, "--help"], capture_output=True, text=True).stdout
            flags = set(re.findall(r"(--[a-z-]*[a-z])[ =\n]", usage))
            layer_pickers = {flag for flag in flags if flag.endswith("-layer")}
            without_effect = {"--seed"} if name == "zones" else set()
            offered = {option.flag for option in algorithm(name).OPTIONS} - own
            self.assertEqual(flags - done_by_qgis - layer_pickers - without_effect, offered, name)

    def test_the_dialog_runs_in_the_background_and_adds_styled_zones_to_the_project(self):
        QgsProject.instance().addMapLayers([
            QgsRasterLayer(str(installed.TOWN / "population.tif"), "population"),
            QgsVectorLayer(str(installed.TOWN / "schools.geojson"), "schools"),
        ])
        dialog = AlgorithmDialog(algorithm())
        dialog.setParameters({"DEMAND": "population", "SITES": "schools", "STYLE": 1})
        finished = QEventLoop()
        dialog.algorithmFinished.connect(finished.quit)
        QTimer.singleShot(300_000, finished.quit)
        dialog.runAlgorithm()
        finished.exec()
        zones, = QgsProject.instance().mapLayersByName("Zones")
        self.assertEqual([round(zone["demand"]) for zone in zones.getFeatures()], [round(60_000 / 14)] * 14)
        self.assertIn("mean_cost", zones.renderer().rootRule().children()[0].filterExpression())

    def test_short_capacity_gives_figures_progress_unserved_demand_and_a_report(self):
        results = self.solve(
            RULE=1, DEMAND_SCALE=0.12, UNSERVED=str(self.folder / "left.tif"), REPORT="TEMPORARY_OUTPUT", THREADS=1
        )
        self.assertAlmostEqual(results["SUMMARY_SERVED"], 5400, delta=0.1)
        self.assertAlmostEqual(gdal.Open(results["UNSERVED"]).ReadAsArray().sum(), 1800, delta=0.1)
        self.assertIn("Market Square", Path(results["REPORT"]).read_text(encoding="utf-8"))
        self.assertGreater(len(self.log.percentages), 2)
        self.assertEqual(self.log.percentages, sorted(self.log.percentages))

    def test_java_starts_as_from_the_launcher(self):
        launcher = (installed.ROOT / "dist" / "bin" / "allot").read_text()
        self.assertEqual(startup.CHEAP, set(re.search('cheap="(.+)"', launcher)[1].split()))
        self.assertEqual(startup.THRIFT, re.search('thrift="(.+)"', launcher)[1].split())
        archive = installed.PLUGINS / "allot" / "classes.jsa"
        self.solve()
        with startup.ClassArchive.making:
            self.assertGreater(archive.stat().st_size, 1_000_000)
        with mock.patch.object(command, "run", wraps=command.run) as run:
            self.solve()
            self.solve(WITHIN="1km")
        brief, other = (call.args[0] for call in run.call_args_list)
        self.assertLessEqual({f"-XX:SharedArchiveFile={archive}", "-XX:TieredStopAtLevel=1"}, set(brief))
        self.assertLessEqual({"-XX:TieredStopAtLevel=4", *startup.THRIFT}, set(other))

    def test_the_dialog_leads_with_few_parameters(self):
        for name in ("zones", "locate"):
            made = algorithm(name)
            shown = [parameter.name() for parameter in made.parameterDefinitions()
                     if not parameter.flags() & enums.ADVANCED and not parameter.isDestination()]
            self.assertEqual(shown[0], "DEMAND")
            self.assertLessEqual({"SITES", "CAPACITY", "RULE"}, set(shown))
            self.assertLessEqual(len(shown), 18, shown)

    def test_every_layer_that_is_written_has_a_style(self):
        written = {option.name for name in ("zones", "locate") for option in algorithm(name).OPTIONS
                   if option.declared.kind in ("LAYER_OUTPUT", "RASTER_OUTPUT")}
        self.assertEqual(written, {"OUTPUT", *styling.BY_OUTPUT})
        for style in {*styling.BY_OUTPUT.values(), *styling.IN_MINUTES.values(), *styling.FOR_POINTS.values()}:
            self.assertTrue((installed.PLUGINS / "allot" / "styles" / f"{style}.qml").is_file(), style)

    def test_the_log_says_that_shares_exceed_capacity(self):
        self.solve(DEMAND_SCALE=0.18)
        self.assertRegex("\n".join(self.log.lines), "Note: .* 200 % of capacity.* “Rule” at-most")

    def test_messages_arrive_whole_from_a_java_with_the_code_page_of_windows(self):
        windows = "-Dfile.encoding=cp1252 -Dsun.stderr.encoding=cp850 -Dsun.stdout.encoding=cp850"
        sites = installed.memory_layer("Point", ["id:string", "capacity:integer"], ("", "Müller ก", 1))
        with mock.patch.dict(os.environ, JAVA_TOOL_OPTIONS=windows):
            with self.assertRaisesRegex(QgsProcessingException, "Müller ก"):
                self.solve(SITES=sites)

    def test_errors_name_the_dialog_s_parameters(self):
        with self.assertRaisesRegex(QgsProcessingException, "“Maximum distance”") as caught:
            self.solve(RULE=1, MAX_DISTANCE="-far")
        self.assertNotIn("--max-distance", str(caught.exception))
        self.assertEqual(list(self.folder.iterdir()), [])

    def test_demand_must_be_given_once(self):
        for changes in ({"DEMAND": None}, {"DEMAND_FEATURES": str(installed.TOWN / "schools.geojson")}):
            with self.assertRaisesRegex(QgsProcessingException, "either as a raster or"):
                self.solve(**changes)

    def test_cancel_leaves_no_output(self):
        self.log.progressChanged.connect(self.log.cancel)
        with self.assertRaisesRegex(QgsProcessingException, "Cancelled"):
            self.solve()
        self.assertEqual(list(self.folder.iterdir()), [])

    def test_without_java_the_message_says_what_to_install(self):
        with mock.patch.dict(os.environ, PATH="", JAVA_HOME=""), mock.patch.object(java, "INSTALL_FOLDERS", []):
            with self.assertRaisesRegex(QgsProcessingException, "Java 17 or later, but none was found. Install"):
                self.solve()

    def test_wrong_settings_are_named(self):
        for setting, message in [("JAVA", "is not Java"), ("JAR", "is not at"), ("MEMORY", "not an amount")]:
            with mock.patch.object(ProcessingConfig.settings[f"ALLOT_{setting}"], "value", "wrong"):
                with self.assertRaisesRegex(QgsProcessingException, f"{message}.*Providers > Allot"):
                    self.solve()

    def load(self, path, **changes):
        """The result as the dialog loads it."""
        results = self.solve(OUTPUT=QgsProcessingOutputLayerDefinition(str(path), QgsProject.instance()), **changes)
        (uri, details), = self.context.layersToLoadOnCompletion().items()
        self.assertEqual(uri, results["OUTPUT"])
        layer = QgsVectorLayer(uri)
        details.postProcessor().postProcessLayer(layer, self.context, self.log)
        self.context.setLayersToLoadOnCompletion({})
        return layer

    def test_the_result_is_loaded_in_the_chosen_style(self):
        for name in ("zones.gpkg", "zones.geojson"):
            layer = self.load(self.folder / name, STYLE=1)
            self.assertIn("mean_cost", layer.renderer().rootRule().children()[0].filterExpression(), name)

    def test_a_geopackage_keeps_its_layers_and_the_zones_are_what_is_loaded(self):
        path = self.folder / "plan.gpkg"
        gdal.VectorTranslate(str(path), str(installed.TOWN / "boundary.geojson"), layerName="boundary")
        self.assertEqual(self.load(path).featureCount(), 14)
        self.assertIsNotNone(ogr.Open(str(path)).GetLayerByName("boundary"))
