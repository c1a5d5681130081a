"""Siting, fit, quantization and distance on the town."""
import installed
import processing
from qgis.core import QgsProcessingException, QgsProcessingOutputLayerDefinition, QgsProject, QgsVectorLayer

POPULATION = str(installed.TOWN / "population.tif")
SCHOOLS = str(installed.TOWN / "schools.geojson")


class AnalysesTest(installed.ZonesTest):
    def analyse(self, name, **parameters):
        return processing.run(f"allot:{name}", {"DEMAND": POPULATION, **parameters}, context=self.context,
                              feedback=self.log, is_child_algorithm=True)

    def load(self, name, **parameters):
        """The results, and the filters of the style in which the dialog loads the output."""
        output = QgsProcessingOutputLayerDefinition(str(self.folder / "result.gpkg"), QgsProject.instance())
        results = self.analyse(name, OUTPUT=output, **parameters)
        layer = QgsVectorLayer(results["OUTPUT"])
        details = self.context.layerToLoadOnCompletionDetails(results["OUTPUT"])
        details.postProcessor().postProcessLayer(layer, self.context, self.log)
        return results, layer.renderer().rootRule().children()[0].filterExpression()

    def test_locate_marks_the_new_sites(self):
        results, style = self.load("locate", SITES=SCHOOLS, CAPACITY="capacity", NEW=2, NEW_CAPACITY="400", STARTS=1,
                                   NEW_SITES=str(self.folder / "new.gpkg"))
        self.assertEqual([zone["new"] for zone in self.zones(results).values()], [0] * 14 + [1] * 2)
        self.assertEqual(QgsVectorLayer(results["NEW_SITES"]).featureCount(), 2)
        self.assertLess(results["SUMMARY_MEAN_COST"], results["SUMMARY_BEFORE_MEAN_COST"])
        self.assertIn('"new"', style)

    def test_locate_takes_candidates_and_needs_no_sites(self):
        results = self.analyse("locate", CANDIDATES=SCHOOLS, OUTPUT="TEMPORARY_OUTPUT")
        self.assertIn(self.zones(results)[1]["candidate"], range(1, 15))
        self.assertIsNone(results["SUMMARY_BEFORE_MEAN_COST"])

    def test_fit_gives_cells_and_a_p_value(self):
        results, style = self.load("fit", SITES=SCHOOLS, SIMULATIONS=9)
        self.assertEqual(len(self.zones(results)), 14)
        self.assertIn(round(10 * results["SUMMARY_P_VALUE"], 9), range(1, 11))
        self.assertIn("elongation", style)

    def test_the_distance_to_quantized_points_is_their_error(self):
        points, style = self.load("quantize", POINTS=3, SEED=0)
        results = self.analyse("distance", SITES=points["OUTPUT"], MASS="mass")
        self.assertAlmostEqual(results["SUMMARY_DISTANCE"], points["SUMMARY_ERROR"], delta=0.02)
        self.assertIn("mass", style)

    def test_distance_takes_a_raster_or_points(self):
        self.assertEqual(self.analyse("distance", OTHER=POPULATION)["SUMMARY_DISTANCE"], 0)
        with self.assertRaisesRegex(QgsProcessingException, "either a second raster or points"):
            self.analyse("distance")
