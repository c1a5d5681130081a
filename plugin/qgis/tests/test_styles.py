"""Renders every style in QGIS and reads the pixels back."""
import tempfile
from pathlib import Path

import installed
from osgeo import gdal
from picture import STYLES, Picture, colour_by_sld
from qgis.core import QgsExpressionContextUtils, QgsPointXY, QgsRasterLayer, QgsVectorLayer


class StylesTest(installed.ZonesTest):
    def styled(self, source, file):
        layer = QgsVectorLayer(source)
        path = str(STYLES / file)
        message, loaded = layer.loadSldStyle(path) if file.endswith(".sld") else layer.loadNamedStyle(path, True)
        self.assertTrue(loaded, message)
        return layer

    def test_a_geopackage_opens_as_a_finished_map(self):
        layer = QgsVectorLayer(self.solve()["OUTPUT"])
        picture = Picture(layer)
        zones = list(layer.getFeatures())
        for zone in zones:
            self.assert_colour(picture.fill(zone), colour_by_sld("zones_by_site", zone))
            self.assertLess(max(picture.at(QgsPointXY(zone["site_x"], zone["site_y"]))), 60, "the site's dot")
            for other in zones:
                if other.id() != zone.id() and zone.geometry().intersection(other.geometry()).length() > 0:
                    self.assertNotEqual(picture.fill(zone), picture.fill(other))
        self.assertIn(max(zones, key=lambda zone: zone["area_km2"])["site_id"], Picture(layer, labels=True).labels)

    def test_qml_and_sld_give_every_zone_the_colour_of_its_class(self):
        # Short capacity leaves `saving` empty, which must be drawn too.
        for rule in ({"SLACK": "10%"}, {"RULE": 1, "DEMAND_SCALE": 0.12}):
            zones = self.solve(OUTPUT=str(Path(tempfile.mkdtemp(dir=self.folder), "zones.gpkg")), **rule)["OUTPUT"]
            # The first is tested below, and the second is for GeoServer alone.
            others = {STYLES / "zones_by_new.sld", STYLES / "zones_by_share.sld"}
            for sld in sorted(set(STYLES.glob("zones_*.sld")) - others):
                for file in (sld.name, sld.stem + ".qml"):
                    with self.subTest(file=file, **rule):
                        layer = self.styled(zones, file)
                        picture = Picture(layer)
                        for zone in layer.getFeatures():
                            self.assert_colour(picture.fill(zone), colour_by_sld(sld.stem, zone))

    def test_new_sites_stand_out(self):
        parameters = self.parameters(NEW=1, NEW_CAPACITY="400", STARTS=1)
        zones = installed.processing.run("allot:locate", parameters)["OUTPUT"]
        for layer in (QgsVectorLayer(zones), self.styled(zones, "zones_by_new.sld")):
            picture = Picture(layer)
            for zone in layer.getFeatures():
                self.assert_colour(picture.fill(zone), colour_by_sld("zones_by_new", zone))

    def test_points_are_drawn_by_mass(self):
        layer = QgsVectorLayer(installed.processing.run("allot:quantize", self.parameters(POINTS=12))["OUTPUT"])
        picture = Picture(layer)
        points = sorted(layer.getFeatures(), key=lambda point: point["mass"])
        lightest, heaviest = (sum(picture.at(points[i].geometry().asPoint())) for i in (0, -1))
        self.assertGreater(lightest, heaviest + 100, "heavier points are darker")

    def test_load_by_share_shows_slack_whatever_the_unit_of_capacity(self):
        layer = self.styled(self.solve(SLACK="10%")["OUTPUT"], "zones_by_share.qml")
        picture = Picture(layer)
        zones = sorted(layer.getFeatures(), key=lambda zone: zone["load"])
        (red, _, blue), (more_red, _, less_blue) = picture.fill(zones[0]), picture.fill(zones[-1])
        self.assertGreater(blue, red + 40)
        self.assertGreater(more_red, less_blue + 40)

    def test_sites_are_drawn_by_capacity(self):
        for file in ("sites_by_capacity.qml", "sites_by_capacity.sld"):
            layer = self.styled(str(installed.TOWN / "schools.geojson"), file)
            picture = Picture(layer)
            for site in layer.getFeatures():
                self.assert_colour(picture.at(site.geometry().asPoint()), colour_by_sld("sites_by_capacity", site))

    def test_a_variable_names_the_field_of_capacity(self):
        layer = self.styled(str(installed.TOWN / "schools.geojson"), "sites_by_field.qml")
        QgsExpressionContextUtils.setLayerVariable(layer, "capacity_field", "minimum")
        picture = Picture(layer)
        for site in layer.getFeatures():
            expected = colour_by_sld("sites_by_capacity", {"capacity": site["minimum"]})
            self.assert_colour(picture.at(site.geometry().asPoint()), expected)

    def test_the_unserved_raster_is_clear_where_all_are_served(self):
        results, layers = self.solve_and_load({"UNSERVED": "left.tif"}, RULE=1, DEMAND_SCALE=0.12)
        raster = gdal.Open(results["UNSERVED"])
        (west, size, _, north, _, _), values = raster.GetGeoTransform(), raster.ReadAsArray()
        row, column = divmod(int(values.argmax()), raster.RasterXSize)
        school = next(iter(self.zones(results).values()))
        # As the dialog loads it, and as the file opens by itself.
        for layer in (layers["UNSERVED"], QgsRasterLayer(results["UNSERVED"])):
            picture = Picture(layer)
            red, green, blue = picture.at(QgsPointXY(west + size * (column + 0.5), north - size * (row + 0.5)))
            self.assertGreater(min(red, blue), green + 10, "purple")
            self.assertEqual(picture.at(QgsPointXY(school["site_x"], school["site_y"])), (255, 255, 255))

    def test_a_closed_site_is_a_red_cross(self):
        results, layers = self.solve_and_load({"OUTPUT": "zones.gpkg"}, "locate", CLOSE=1, RULE=1, DEMAND_SCALE=0.05)
        self.assertEqual((results["SUMMARY_NEW_SITES"], results["SUMMARY_CLOSED_SITES"]), (0, 1))
        closed, = (zone for zone in layers["OUTPUT"].getFeatures() if zone["closed"])
        self.assert_colour(Picture(layers["OUTPUT"]).at(QgsPointXY(closed["site_x"], closed["site_y"])), (178, 24, 43))
