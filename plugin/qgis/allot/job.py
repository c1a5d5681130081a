"""One run of an algorithm: the dialog's values on their way to becoming a command line."""
from __future__ import annotations

import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingFeedback


@dataclass
class Job:
    algorithm: QgsProcessingAlgorithm
    parameters: dict[str, Any]
    context: QgsProcessingContext
    feedback: QgsProcessingFeedback
    folder: Path
    """For copies of layers; removed after the run."""

    files: list[str] = field(default_factory=list)
    flags: dict[str, str | None] = field(default_factory=dict)
    results: dict[str, Any] = field(default_factory=dict)
    style: str = ""
    wording: dict[str, str] = field(default_factory=dict)
    """What the user knows a flag or a temporary file as."""

    def value(self, kind: str, name: str) -> Any:
        """A parameter through `parameterAs<kind>`, or None if it was left empty and has no default."""
        given = self.parameters.get(name)
        if given is None:
            given = self.algorithm.parameterDefinition(name).defaultValue()
        if given is None or isinstance(given, str) and not given:
            return None
        return getattr(self.algorithm, f"parameterAs{kind}")(self.parameters, name, self.context)

    def copy_of(self, parameter: str, layer_name: str) -> Path:
        """A path without extension for a layer's copy, named after the layer because the report shows file names."""
        folder = self.folder / parameter
        folder.mkdir()
        return folder / (re.sub(r"[^A-Za-z0-9-]+", "_", layer_name).strip("_")[:60] + "_layer")

    def arguments(self) -> list[str]:
        return [*self.files, *(word for pair in self.flags.items() for word in pair if word is not None)]

    def reword(self, message: str) -> str:
        """Puts a message of the command line in the dialog's terms."""
        known = "|".join(re.escape(word) for word in sorted(self.wording, key=len, reverse=True))
        return re.sub(rf"({known})(?![\w-])", lambda found: f"“{self.wording[found.group(1)]}”", message)
