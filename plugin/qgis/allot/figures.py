"""The summary's figures, as outputs for models and as lines of the log."""
from __future__ import annotations

from typing import Any, Iterator

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber, QgsProcessingOutputString

from .job import Job

COST = "{unit}"
"""In a title, stands for metres or minutes, which only a run can tell."""


def outputs(titles: dict[str, str]) -> Iterator[QgsProcessingOutputDefinition]:
    for key, title in titles.items():
        yield QgsProcessingOutputNumber(_name(key), title.replace(COST, "m or min"))
    if any(COST in title for title in titles.values()):
        yield QgsProcessingOutputString(_name("cost_unit"), "Unit of travel, m or min")


def deliver(titles: dict[str, str], summary: dict[str, Any], job: Job) -> None:
    unit = summary.get("cost_unit", "m")
    titles, figures = dict(titles), dict(summary)
    for number, within in enumerate(summary.get("within") or [], 1):
        titles[f"within_{number}"] = f"Demand served within {_text(within['cost'])} {unit}"
        figures[f"within_{number}"] = within["demand"]
    for key, title in titles.items():
        job.results[_name(key)] = figures.get(key)
        if figures.get(key) is not None:
            job.feedback.pushInfo(f"{title.replace(COST, unit)}: {_text(figures[key])}")
    if job.algorithm.outputDefinition(_name("cost_unit")):
        job.results[_name("cost_unit")] = unit


def _name(key: str) -> str:
    # The prefix keeps the figures `demand` and `unserved` apart from the parameters of those names.
    return f"SUMMARY_{key.upper()}"


def _text(figure: float) -> str:
    return f"{float(format(figure, '.6g')):,.12g}"
