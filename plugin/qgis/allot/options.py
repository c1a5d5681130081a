"""The kinds of parameter. Each knows its widget and what it adds to the command line."""
from __future__ import annotations

from abc import ABC, abstractmethod

from qgis.core import (
    QgsProcessingParameterBand,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterField,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)

from . import enums, layers
from .declaration import Declaration
from .job import Job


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
        # The dialog has one list of outputs, in which the advanced ones come last.
        if self.declared.advanced and not definition.isDestination():
            definition.setFlags(definition.flags() | enums.ADVANCED)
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


class Bands(Option):
    def create(self) -> QgsProcessingParameterDefinition:
        raster = self.declared.parents[0]
        return QgsProcessingParameterBand(self.name, self.title, None, raster, optional=True, allowMultiple=True)

    def text(self, job: Job) -> str | None:
        bands = job.value("Ints", self.name) or []
        return ",".join(str(band) for band in bands if band != -1)  # the widget's "not set"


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
