"""The layer that an algorithm makes, and the style in which QGIS loads it."""
from __future__ import annotations

import os
from pathlib import Path

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterVectorDestination,
)

from .job import Job
from .options import SOURCE_TYPES, Choice, Option


class Styler(QgsProcessingLayerPostProcessorInterface):
    # QGIS takes over the C++ object, but forgets the Python half unless something refers to it.
    waiting: list[Styler] = []

    def __init__(self, style: str) -> None:
        super().__init__()
        self.path = Path(__file__).parent / "styles" / f"{style}.qml"
        Styler.waiting.append(self)

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        if layer.isSpatial():
            # Not loadNamedStyle(path) alone: for a GeoPackage that prefers the default style inside the file.
            message, loaded = layer.loadNamedStyle(str(self.path), True)
            if not loaded:
                feedback.pushWarning(f"The style could not be loaded: {message}")
            layer.triggerRepaint()


class LayerOutput(Option):
    def create(self) -> QgsProcessingParameterDefinition:
        shape = SOURCE_TYPES[self.declared.shapes[0]]
        return QgsProcessingParameterVectorDestination(
            self.name, self.title, shape, optional=self.optional, createByDefault=not self.optional
        )

    def apply(self, job: Job) -> None:
        path = uri = job.value("OutputLayer", self.name)
        if not path:
            return
        job.flags[self.flag] = os.path.abspath(path)
        # QGIS's file dialog has asked before replacing a file.
        job.flags["--overwrite"] = None
        if path.lower().endswith(".gpkg") and os.path.exists(path):
            # The file keeps its other layers, and QGIS would load the first of them.
            uri = f"{path}|layername={self.declared.layer}"
            to_load = job.context.layersToLoadOnCompletion()
            job.context.setLayersToLoadOnCompletion({uri if key == path else key: to_load[key] for key in to_load})
        job.results[self.name] = uri


class Style(Choice):
    """Chooses among the QML files, for the parameter OUTPUT."""

    def apply(self, job: Job) -> None:
        job.style = self.text(job)


def style_on_load(job: Job) -> None:
    uri = job.results.get("OUTPUT")
    if job.style and job.context.willLoadLayerOnCompletion(uri):
        job.context.layerToLoadOnCompletionDetails(uri).setPostProcessor(Styler(job.style))
