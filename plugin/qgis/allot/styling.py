"""The style in which QGIS loads each output. Only some formats could carry their own."""
from __future__ import annotations

from pathlib import Path

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
)
from qgis.PyQt.QtXml import QDomDocument

from . import enums
from .job import Job

BY_OUTPUT = {
    "NEW_SITES": "sites_by_capacity",
    "UNSERVED": "unserved",
    "TRAVEL_RASTER": "travel_distance",
    "USED_STREETS": "streets_by_flow",
    "BY_DISTRICT": "districts_by_distance",
    "CHANGES": "changes_by_demand",
    "UNITS": "units_by_site",
}
IN_MINUTES = {
    "zones_by_distance": "zones_by_time",
    "zones_by_saving": "zones_by_time_saved",
    "travel_distance": "travel_time",
    "districts_by_distance": "districts_by_time",
}
FOR_POINTS = {"units_by_site": "addresses_by_site"}


class Styler(QgsProcessingLayerPostProcessorInterface):
    # QGIS takes over the C++ object, but forgets the Python half unless something refers to it.
    waiting: list[Styler] = []

    def __init__(self, style: str) -> None:
        super().__init__()
        self.style = style
        Styler.waiting.append(self)

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        if not layer.isSpatial():
            return
        points = self.style in FOR_POINTS and layer.geometryType() == enums.POINT_SHAPE
        path = Path(__file__).parent / "styles" / f"{FOR_POINTS[self.style] if points else self.style}.qml"
        # Not loadNamedStyle: it prefers the default style inside a GeoPackage, and its arguments differ by version.
        document = QDomDocument()
        document.setContent(path.read_text(encoding="utf-8"))
        loaded, message = layer.importNamedStyle(document)
        if not loaded:
            feedback.pushWarning(f"The style could not be loaded: {message}")
        layer.triggerRepaint()


def apply_on_load(job: Job, minutes: bool) -> None:
    for output, style in {"OUTPUT": job.style, **BY_OUTPUT}.items():
        uri = job.results.get(output)
        if uri and job.context.willLoadLayerOnCompletion(uri):
            styler = Styler(IN_MINUTES.get(style, style) if minutes else style)
            job.context.layerToLoadOnCompletionDetails(uri).setPostProcessor(styler)
