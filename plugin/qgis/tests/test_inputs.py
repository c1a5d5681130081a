"""Allot must get the layers as the user sees them in QGIS, not as their files hold them."""
import installed
from installed import memory_layer
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsRasterLayer,
    QgsRasterRange,
    QgsVectorLayer,
)

WEST, EAST = "POINT (503000 6104500)", "POINT (509000 6104500)"


class InputsTest(installed.ZonesTest):
    def assert_demand(self, results, expected):
        zones = self.zones(results)
        self.assertEqual(sorted(zones), sorted(expected))
        for site, demand in expected.items():
            self.assertAlmostEqual(zones[site]["demand"], demand, delta=0.1)

    def test_a_memory_layer_with_long_and_reserved_field_names(self):
        fields = ["id:string", "places_für_next_school_year:integer", "fid:string", "geom:string"]
        sites = memory_layer("Point", fields, (WEST, "01", 1, "x", "x"), (EAST, "ก", 2, "x", "x"))
        results = self.solve(SITES=sites, CAPACITY="places_für_next_school_year")
        self.assert_demand(results, {"01": 20_000, "ก": 40_000})

    def test_a_selection_with_unsaved_edits_in_the_second_layer_of_a_file(self):
        path = str(self.folder / "town.gpkg")
        gdal.VectorTranslate(path, str(installed.TOWN / "boundary.geojson"), layerName="boundary")
        gdal.VectorTranslate(path, str(installed.TOWN / "schools.geojson"), layerName="schools", accessMode="update")
        sites = QgsProject.instance().addMapLayer(QgsVectorLayer(path + "|layername=schools"))
        sites.selectByExpression("id IN ('01', '02')")
        sites.startEditing()
        sites.changeAttributeValue(min(sites.selectedFeatureIds()), sites.fields().indexOf("capacity"), 900)
        results = self.solve(SITES=QgsProcessingFeatureSourceDefinition(sites.id(), True))
        sites.rollBack()
        self.assert_demand(results, {"01": 45_000, "02": 15_000})

    def test_a_table_with_coordinates(self):
        fields = ["id:string", "capacity:double", "across:double", "up:double"]
        sites = memory_layer("None", fields, ("", "a", 0.125, 503000, 6104500), ("", "b", 0.375, 509000, 6104500))
        results = self.solve(SITES=sites, X="across", Y="up", SITES_CRS="EPSG:32631")
        self.assert_demand(results, {"a": 15_000, "b": 45_000})

    def test_a_site_without_a_location_is_an_error_or_a_warning_in_the_log(self):
        sites = memory_layer("Point", ["id:string", "capacity:integer"], (WEST, "a", 1), ("", "b", 1))
        with self.assertRaisesRegex(QgsProcessingException, "“Skip invalid sites”"):
            self.solve(SITES=sites)
        self.assert_demand(self.solve(SITES=sites, SKIP_INVALID=True), {"a": 60_000})
        self.assertEqual(len(self.log.warnings), 1)

    def test_demand_as_polygons_inside_a_curved_area(self):
        square = "POLYGON ((500000 6100000, 510000 6100000, 510000 6110000, 500000 6110000, 500000 6100000))"
        circle = "CURVEPOLYGON (CIRCULARSTRING (501000 6105000, 509000 6105000, 501000 6105000))"
        results = self.solve(
            DEMAND=None,
            DEMAND_FEATURES=memory_layer("Polygon", ["people:integer"], (square, 1000)),
            DEMAND_FIELD="people",
            CELL_SIZE="100m",
            AREA=memory_layer("CurvePolygon", ["name:string"], (circle, "centre")),
        )
        self.assertAlmostEqual(results["SUMMARY_DEMAND"], 1000 * 3.14159 * 4**2 / 10**2, delta=0.1)

    def test_a_raster_that_only_gdal_reads_with_the_crs_set_in_the_project(self):
        path = str(self.folder / "two bands.img")
        gdal.Translate(path, str(installed.TOWN / "population.tif"), bandList=[1, 1], outputSRS="EPSG:32632")
        raster = QgsRasterLayer(path, "population")
        raster.setCrs(QgsCoordinateReferenceSystem("EPSG:32631"))
        self.assertAlmostEqual(
            self.solve(DEMAND=raster, BAND=2)["SUMMARY_MEAN_COST"], self.solve()["SUMMARY_MEAN_COST"], delta=0.01
        )

    def test_several_bands_add_up(self):
        path = str(self.folder / "ages.tif")
        gdal.Translate(path, str(installed.TOWN / "population.tif"), bandList=[1, 1, 1])
        self.assertAlmostEqual(self.solve(DEMAND=path, BAND=[1, 3])["SUMMARY_DEMAND"], 120_000, delta=0.2)

    def test_zones_can_keep_to_the_valid_pixels(self):
        whole, cut = (
            sum(zone["area_km2"] for zone in self.zones(self.solve(AREA_FROM_DEMAND=switch)).values())
            for switch in (False, True)
        )
        self.assertLess(cut, whole - 0.5)

    def test_a_no_data_value_set_in_the_project_is_not_counted_as_demand(self):
        raster = QgsRasterLayer(str(installed.TOWN / "population.tif"), "population")
        raster.dataProvider().setUserNoDataValue(1, [QgsRasterRange(9, 9)])
        with self.assertRaisesRegex(QgsProcessingException, "additional no-data value"):
            self.solve(DEMAND=raster)
