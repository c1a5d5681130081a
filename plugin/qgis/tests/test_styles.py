"""Renders every style in QGIS and reads the pixels back."""
import re
import tempfile
from pathlib import Path
from xml.etree import ElementTree

import installed
from qgis.core import (
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsPointXY,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QColor

STYLES = installed.PLUGINS / "allot" / "styles"
SLD = {"": "http://www.opengis.net/sld", "ogc": "http://www.opengis.net/ogc"}


class Picture:
    def __init__(self, layer, labels=False):
        self.settings = QgsMapSettings()
        self.settings.setLayers([layer])
        self.settings.setDestinationCrs(layer.crs())
        self.settings.setOutputSize(QSize(1200, 900))
        self.settings.setExtent(layer.extent().buffered(layer.extent().width() / 20))
        self.settings.setFlag(QgsMapSettings.DrawLabeling, labels)
        context = QgsExpressionContext()
        context.appendScope(QgsExpressionContextUtils.mapSettingsScope(self.settings))
        self.settings.setExpressionContext(context)
        job = QgsMapRendererSequentialJob(self.settings)
        job.start()
        job.waitForFinished()
        self.image = job.renderedImage()
        self.labels = {label.labelText for label in job.takeLabelingResults().allLabels()} if labels else set()

    def at(self, point):
        pixel = self.settings.mapToPixel().transform(point)
        return self.image.pixelColor(int(pixel.x()), int(pixel.y())).getRgb()[:3]

    def fill(self, zone):
        """The colour inside a zone, away from its border and its site."""
        site = zone.geometry().fromPointXY(QgsPointXY(zone["site_x"], zone["site_y"]))
        return self.at(zone.geometry().difference(site.buffer(100, 4)).poleOfInaccessibility(10)[0].asPoint())


def colour_by_sld(name, feature):
    """What the SLD's own text says a feature looks like over white, read without QGIS. Exactly one rule must apply."""
    def holds(test):
        kind, operands = test.tag.split("}")[1], [child.text for child in test]
        if kind in ("Filter", "And"):
            return all(map(holds, test))
        value = feature[operands[0]]
        if kind == "PropertyIsNull" or not isinstance(value, (int, float)):
            return kind == "PropertyIsNull" and not isinstance(value, (int, float))
        limit = float(operands[1])
        return {"EqualTo": value == limit, "LessThan": value < limit, "GreaterThanOrEqualTo": value >= limit}[
            re.sub("^PropertyIs", "", kind)
        ]

    rules = ElementTree.parse(STYLES / f"{name}.sld").iterfind(".//Rule", SLD)
    rule, = (rule for rule in rules if holds(rule.find("ogc:Filter", SLD)))
    colour, opacity = (parameter.text for parameter in rule.find(".//Fill", SLD))
    return [255 - float(opacity) * (255 - part) for part in QColor(colour).getRgb()[:3]]


class StylesTest(installed.ZonesTest):
    def styled(self, source, file):
        layer = QgsVectorLayer(source)
        path = str(STYLES / file)
        message, loaded = layer.loadSldStyle(path) if file.endswith(".sld") else layer.loadNamedStyle(path, True)
        self.assertTrue(loaded, message)
        return layer

    def assert_colour(self, seen, expected):
        self.assertLess(max(abs(a - b) for a, b in zip(seen, expected)), 3, f"{seen} is not {expected}")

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
            for sld in sorted(set(STYLES.glob("zones_*.sld")) - {STYLES / "zones_by_new.sld"}):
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
