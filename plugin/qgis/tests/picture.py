"""Renders a layer in QGIS, and reads what an SLD says it should look like."""
import re
from xml.etree import ElementTree

import installed
from qgis.core import (
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsPointXY,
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
        fields = [feature[field.text] for field in test.iterfind(".//ogc:PropertyName", SLD)]
        value = fields[0] / fields[1] if len(fields) == 2 else fields[0]
        if kind == "PropertyIsNull" or not isinstance(value, (int, float)):
            return kind == "PropertyIsNull" and not isinstance(value, (int, float))
        limit = float(operands[1])
        return {"EqualTo": value == limit, "LessThan": value < limit, "GreaterThanOrEqualTo": value >= limit}[
            re.sub("^PropertyIs", "", kind)
        ]

    rules = ElementTree.parse(STYLES / f"{name}.sld").iterfind(".//Rule", SLD)
    rule, = (rule for rule in rules if holds(rule.find("ogc:Filter", SLD)))
    paint = {parameter.get("name"): parameter.text for parameter in rule.iterfind(".//CssParameter", SLD)}
    colour, opacity = paint.get("fill", paint["stroke"]), paint.get("fill-opacity", 1)
    return [255 - float(opacity) * (255 - part) for part in QColor(colour).getRgb()[:3]]
