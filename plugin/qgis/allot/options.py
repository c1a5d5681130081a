"""The kinds of parameter. Each knows its widget and what it adds to the command line."""
from __future__ import annotations

import os
from abc import ABC, abstractmethod
from dataclasses import dataclass, field
from typing import Any

from qgis.core import (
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
from .job import Job


@dataclass
class Option(ABC):
    name: str
    """The parameter's name, which is its flag in capitals: MAX_DISTANCE is --max-distance."""
    title: str
    help: str
    advanced: bool = False

    @property
    def flag(self) -> str:
        return "--" + self.name.lower().replace("_", "-")

    def definition(self) -> QgsProcessingParameterDefinition:
        definition = self.create()
        definition.setHelp(self.help)
        if self.advanced:
            definition.setFlags(definition.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
        return definition

    @abstractmethod
    def create(self) -> QgsProcessingParameterDefinition:
        """The bare parameter."""

    def apply(self, job: Job) -> None:
        text = self.text(job)
        if text:
            job.flags[self.flag] = text

    def text(self, job: Job) -> str | None:
        """The flag's value, or nothing to leave the flag out."""
        return str(job.value("String", self.name) or "")


class Text(Option):
    """Passed as typed, so that units and mistakes are read by the same rules as on the command line."""

    def create(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterString(self.name, self.title, optional=True)


@dataclass
class Count(Option):
    least: int = 1
    default: int | None = None
    """With one, the parameter is not optional."""

    def create(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterNumber(
            self.name, self.title, defaultValue=self.default, optional=self.default is None, minValue=self.least
        )

    def text(self, job: Job) -> str | None:
        number = job.value("Int", self.name)
        return None if number is None else str(number)


@dataclass
class Band(Count):
    raster: str = ""

    def create(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterBand(self.name, self.title, None, self.raster, optional=True)

    def text(self, job: Job) -> str | None:
        band = super().text(job)
        return None if band == "-1" else band  # the widget's "not set"


class Switch(Option):
    def create(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterBoolean(self.name, self.title, False)

    def apply(self, job: Job) -> None:
        if job.value("Boolean", self.name):
            job.flags[self.flag] = None


@dataclass
class Choice(Option):
    labels: dict[str, str] = field(default_factory=dict)
    """By value; the first is the default. Models store the index, so new values go last."""

    def create(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterEnum(self.name, self.title, list(self.labels.values()), defaultValue=0)

    def text(self, job: Job) -> str:
        index: int = job.value("Enum", self.name)
        return list(self.labels)[index]


@dataclass
class Field(Option):
    """Any type of field: Allot reads numbers that are stored as text."""

    layer: str = ""

    def create(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterField(self.name, self.title, None, self.layer, optional=True)


class Crs(Option):
    def create(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterCrs(self.name, self.title, optional=True)

    def text(self, job: Job) -> str | None:
        crs = job.value("Crs", self.name)
        return layers.crs_text(crs) if crs is not None and crs.isValid() else None


@dataclass
class Raster(Option):
    """A file argument."""

    optional: bool = False
    crs_flag: str = "--demand-crs"

    def create(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterRasterLayer(self.name, self.title, optional=self.optional)

    def apply(self, job: Job) -> None:
        layer = job.value("RasterLayer", self.name)
        if layer is None:
            return
        path = str(layers.raster_file(layer, job.copy_of(self.name, layer.name()), job.feedback))
        job.files.append(path)
        job.wording[path] = layer.name()
        if layer.crs().isValid() and layer.crs() != layer.dataProvider().crs():
            job.flags.setdefault(self.crs_flag, layers.crs_text(layer.crs()))


@dataclass
class Features(Option):
    """A file argument or, if `by_flag`, the value of a flag."""

    types: list[Any] = field(default_factory=list)
    optional: bool = False
    by_flag: bool = False

    def create(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFeatureSource(self.name, self.title, self.types, optional=self.optional)

    def apply(self, job: Job) -> None:
        source = job.value("Source", self.name)
        if source is None:
            return
        path = layers.features_file(source, job.copy_of(self.name, source.sourceName()), job.context, job.feedback)
        job.wording[str(path)] = job.wording[path.name] = source.sourceName()
        if self.by_flag:
            job.flags[self.flag] = str(path)
        else:
            job.files.append(str(path))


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
