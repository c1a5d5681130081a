"""The parameters that are layers."""
from __future__ import annotations

from qgis.core import (
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterRasterLayer,
)

from . import enums, layers
from .job import Job
from .options import Crs, Option


class Layer(Option):
    """An input that reaches the command line as a file."""

    def hand_over(self, path: str, job: Job) -> None:
        if self.declared.position is None:
            job.flags[self.flag] = path
        else:
            job.files.append(path)


class Raster(Layer):
    def create(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterRasterLayer(self.name, self.title, optional=self.optional)

    def apply(self, job: Job) -> None:
        layer = job.value("RasterLayer", self.name)
        if layer is None:
            return
        assigned = layer.crs().isValid() and layer.crs() != layer.dataProvider().crs()
        about = [option for option in job.algorithm.OPTIONS if self.name in option.declared.parents]
        flags = [option.flag for option in about if isinstance(option, Crs)]
        if assigned and flags:
            job.flags.setdefault(flags[0], layers.crs_text(layer.crs()))
        if self.declared.position is None:
            layers.refuse_project_no_data(layer)
        else:
            layers.refuse_project_no_data(layer, harmless_up_to=0)  # demand of 0 or less counts as none anyway
        stem = job.copy_of(self.name, layer.name())
        path = str(layers.raster_file(layer, stem, job.feedback, with_crs=assigned and not flags))
        self.hand_over(path, job)
        job.wording[path] = layer.name()


class Features(Layer):
    def create(self) -> QgsProcessingParameterDefinition:
        shapes = [enums.SHAPES[shape] for shape in self.declared.shapes]
        types = shapes if shapes and not self.declared.table else [enums.ANY_TABLE]
        return QgsProcessingParameterFeatureSource(self.name, self.title, types, optional=self.optional)

    def apply(self, job: Job) -> None:
        source = job.value("Source", self.name)
        if source is None:
            return
        path = layers.features_file(source, job.copy_of(self.name, source.sourceName()), job.context, job.feedback)
        job.wording[str(path)] = job.wording[path.name] = source.sourceName()
        self.hand_over(str(path), job)


class Streets(Features):
    """An OpenStreetMap file is read in place, since QGIS's layer of its lines lacks the nodes and most tags."""

    def apply(self, job: Job) -> None:
        path = layers.osm_file(job.parameters.get(self.name), job.context)
        if path is None:
            super().apply(job)
        else:
            self.hand_over(str(path), job)
