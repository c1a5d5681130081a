"""The kinds of parameter. Each knows its widget and what it adds to the command line."""
from __future__ import annotations

import os
from abc import ABC, abstractmethod

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBand,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from . import layers
from .declaration import Declaration
from .job import Job

SOURCE_TYPES = {
    "POINTS": QgsProcessing.SourceType.TypeVectorPoint,
    "LINES": QgsProcessing.SourceType.TypeVectorLine,
    "POLYGONS": QgsProcessing.SourceType.TypeVectorPolygon,
}


class Option(ABC):
    def __init__(self, declared: Declaration) -> None:
        self.declared = declared
        self.name = declared.name
        self.title = declared.title
        self.optional = not declared.required

    @property
    def flag(self) -> str:
        return "--" + self.name.lower().replace("_", "-")

    def definition(self) -> QgsProcessingParameterDefinition:
        definition = self.create()
        definition.setHelp(self.declared.help)
        if self.declared.advanced:
            definition.setFlags(definition.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
        return definition

    @abstractmethod
    def create(self) -> QgsProcessingParameterDefinition:
        """The bare parameter."""

    def apply(self, job: Job) -> None:
        text = self.text(job)
        if text and text != self.declared.default:
            job.flags[self.flag] = text

    def text(self, job: Job) -> str | None:
        """The flag's value, or nothing to leave the flag out."""
        return str(job.value("String", self.name) or "")


class Text(Option):
    """Passed as typed, so that units and mistakes are read by the same rules as on the command line."""

    def create(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterString(self.name, self.title, optional=True)


class Count(Option):
    def create(self) -> QgsProcessingParameterDefinition:
        offered = self.declared.suggestion or self.declared.default
        return QgsProcessingParameterNumber(
            self.name, self.title, defaultValue=offered and int(offered), optional=self.optional,
            minValue=self.declared.least,
        )

    def text(self, job: Job) -> str | None:
        number = job.value("Int", self.name)
        return None if number is None else str(number)


class Band(Count):
    def create(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterBand(self.name, self.title, None, self.declared.parents[0], optional=True)

    def text(self, job: Job) -> str | None:
        band = super().text(job)
        return None if band == "-1" else band  # the widget's "not set"


class Switch(Option):
    def create(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterBoolean(self.name, self.title, False)

    def apply(self, job: Job) -> None:
        if job.value("Boolean", self.name):
            job.flags[self.flag] = None


class Choice(Option):
    def create(self) -> QgsProcessingParameterDefinition:
        values, labels = zip(*self.declared.choices.items())
        default = values.index(self.declared.default)
        return QgsProcessingParameterEnum(self.name, self.title, list(labels), defaultValue=default)

    def text(self, job: Job) -> str:
        index: int = job.value("Enum", self.name)
        return list(self.declared.choices)[index]


class Field(Option):
    """Any type of field: Allot reads numbers that are stored as text."""

    def create(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterField(self.name, self.title, None, self.declared.parents[0], optional=True)


class Crs(Option):
    def create(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterCrs(self.name, self.title, optional=True)

    def text(self, job: Job) -> str | None:
        crs = job.value("Crs", self.name)
        return layers.crs_text(crs) if crs is not None and crs.isValid() else None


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
        path = str(layers.raster_file(layer, job.copy_of(self.name, layer.name()), job.feedback))
        self.hand_over(path, job)
        job.wording[path] = layer.name()
        if layer.crs().isValid() and layer.crs() != layer.dataProvider().crs():
            for option in job.algorithm.OPTIONS:
                if isinstance(option, Crs) and self.name in option.declared.parents:
                    job.flags.setdefault(option.flag, layers.crs_text(layer.crs()))


class Features(Layer):
    def create(self) -> QgsProcessingParameterDefinition:
        shapes = [SOURCE_TYPES[shape] for shape in self.declared.shapes]
        types = shapes if shapes and not self.declared.table else [QgsProcessing.SourceType.TypeVector]
        return QgsProcessingParameterFeatureSource(self.name, self.title, types, optional=self.optional)

    def apply(self, job: Job) -> None:
        source = job.value("Source", self.name)
        if source is None:
            return
        path = layers.features_file(source, job.copy_of(self.name, source.sourceName()), job.context, job.feedback)
        job.wording[str(path)] = job.wording[path.name] = source.sourceName()
        self.hand_over(str(path), job)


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
