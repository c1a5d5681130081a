"""What all algorithms share. An algorithm only declares its command, its help and its figures."""
from __future__ import annotations

import tempfile
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
)

from . import command, figures, parameters as declared, settings, startup, styling
from .job import Job
from .options import Option


class Algorithm(QgsProcessingAlgorithm):
    COMMAND: str
    TITLE: str
    HELP: str
    TAGS: list[str]
    OPTIONS: list[Option]
    FIGURES: dict[str, str]
    """Titles by key in the JSON summary. Each becomes a line of the log and an output."""
    EITHER = {("DEMAND", "DEMAND_FEATURES"): "Give the demand either as a raster or as polygons or points."}
    """Pairs of parameters of which exactly one must be set, with what to say otherwise."""

    def __init_subclass__(cls) -> None:
        cls.OPTIONS = declared.of(cls.COMMAND)

    def name(self) -> str:
        return self.COMMAND

    def displayName(self) -> str:
        return self.TITLE

    def shortHelpString(self) -> str:
        return self.HELP

    def tags(self) -> list[str]:
        return self.TAGS

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        for option in self.OPTIONS:
            self.addParameter(option.definition())
        for output in figures.outputs(self.FIGURES):
            self.addOutput(output)

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        for (one, other), message in self.EITHER.items():
            if bool(parameters.get(one)) == bool(parameters.get(other)):
                return False, message
        verdict: tuple[bool, str] = super().checkParameterValues(parameters, context)
        return verdict

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        with tempfile.TemporaryDirectory(prefix="allot-") as folder:
            job = Job(self, parameters, context, feedback, Path(folder))
            job.wording.update({option.flag: option.title for option in self.OPTIONS})
            try:
                summary = self._run(job)
            except command.Failure as failure:
                raise QgsProcessingException(job.reword(str(failure))) from None
        for warning in summary["warnings"]:
            feedback.pushWarning(job.reword(warning))
        figures.deliver(self.FIGURES, summary, job)
        for note in summary.get("notes", []):
            feedback.pushInfo(f"Note: {job.reword(note)}")
        styling.apply_on_load(job, summary.get("cost_unit") == "min")
        return job.results

    def complete(self, job: Job) -> None:
        """Adds the flags that follow from several parameters together."""

    def _run(self, job: Job) -> dict[str, Any]:
        java, *flags, jar = settings.launcher()
        for option in self.OPTIONS:
            option.apply(job)
        self.complete(job)
        arguments = [self.COMMAND, *job.arguments()]
        job.feedback.pushCommandInfo(" ".join(["allot", *arguments]))
        listener = command.Listener(job.feedback.setProgress, job.feedback.isCanceled)
        archive = startup.ClassArchive(java, Path(jar), job.folder)
        sooner = [archive.flag(), startup.compilers(self.COMMAND, job.files, set(job.flags)), *startup.THRIFT]
        summary = command.run([java, *sooner, *flags, jar, *arguments], listener)
        archive.make_in_background()
        return summary
