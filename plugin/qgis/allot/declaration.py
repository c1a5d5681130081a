"""The options as Allot declares them. The build writes them into `options.json`."""
from __future__ import annotations

import json
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Declaration:
    name: str
    """The parameter's name, which is its flag in capitals: MAX_DISTANCE is --max-distance."""
    kind: str
    title: str
    help: str
    default: str | None
    suggestion: str | None
    choices: dict[str, str]
    least: int
    shapes: list[str]
    table: bool
    position: int | None
    """Among the command line's files, for a layer that has no flag."""
    parents: list[str]
    required: bool
    advanced: bool
    layer: str
    """The name that the command line gives an output in a GeoPackage."""


def declarations(command: str) -> list[Declaration]:
    commands = json.loads(Path(__file__).with_name("options.json").read_text(encoding="ascii"))
    return [Declaration(**entry) for entry in commands[command]]
