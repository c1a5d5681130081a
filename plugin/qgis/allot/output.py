"""The parameters that name what an algorithm makes."""
from __future__ import annotations

import os

from qgis.core import (
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterVectorDestination,
)

from . import enums
from .job import Job
from .options import Choice, Option


class LayerOutput(Option):
    def create(self) -> QgsProcessingParameterDefinition:
        shapes = self.declared.shapes
        shape = enums.SHAPES[shapes[0]] if len(shapes) == 1 else enums.ANY_SHAPE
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


class RasterOutput(Option):
    def create(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterRasterDestination(self.name, self.title, optional=True, createByDefault=False)

    def text(self, job: Job) -> str | None:
        return _output(job, "OutputLayer", self.name)


class HtmlOutput(Option):
    def create(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFileDestination(
            self.name, self.title, "HTML files (*.html)", optional=True, createByDefault=False
        )

    def text(self, job: Job) -> str | None:
        return _output(job, "FileOutput", self.name)


def _output(job: Job, kind: str, name: str) -> str | None:
    path: str | None = job.value(kind, name)
    if not path:
        return None
    job.results[name] = path
    return os.path.abspath(path)
