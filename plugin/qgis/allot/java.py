"""Finds a Java that can run Allot."""
from __future__ import annotations

import glob
import os
import re
import shutil
import subprocess
from typing import Iterator

from .command import NO_CONSOLE, Failure

OLDEST = 17

# QGIS on Windows replaces PATH, and on macOS it does not inherit the shell's, so installers' folders are searched too.
INSTALL_FOLDERS = [
    r"$ProgramFiles\*\jdk*",
    r"$ProgramFiles\*\jre*",
    r"$ProgramFiles\Zulu\*",
    r"$LOCALAPPDATA\Programs\*\jdk*",
    r"$LOCALAPPDATA\Programs\*\jre*",
    "/Library/Java/JavaVirtualMachines/*/Contents/Home",
    "$HOME/Library/Java/JavaVirtualMachines/*/Contents/Home",
    "/opt/homebrew/opt/openjdk*",
    "/usr/local/opt/openjdk*",
    "/usr/lib/jvm/*",
]


def find_java(setting: str, where: str) -> str:
    """The Java that the user has set or, without one, the first that is new enough. `where` names that setting."""
    if setting:
        candidates = iter([_program(setting) if os.path.isdir(setting) else setting])
    else:
        candidates = _usual_places()
    too_old = ""
    for program in candidates:
        version = _version(program)
        if version >= OLDEST:
            return program
        if version and not too_old:
            too_old = f"{program} is Java {version}"
    if setting:
        cause = too_old or f"{setting} is not Java"
        raise Failure(f"Allot needs Java {OLDEST} or later, but {cause}. Correct or empty the entry in {where}.")
    raise Failure(
        f"Allot needs Java {OLDEST} or later, but {too_old or 'none was found'}. Install one, for example Temurin from"
        f" https://adoptium.net, and run this again. If you have one already, enter its folder in {where}."
    )


def _usual_places() -> Iterator[str]:
    if os.environ.get("JAVA_HOME"):
        yield _program(os.environ["JAVA_HOME"])
    for pattern in INSTALL_FOLDERS:
        yield from map(_program, sorted(glob.glob(os.path.expandvars(pattern)), reverse=True))
    # Last, because macOS has a stand-in on the path that only opens a dialog.
    on_path = shutil.which("java")
    if on_path:
        yield on_path


def _program(home: str) -> str:
    return os.path.join(home, "bin", "java.exe" if os.name == "nt" else "java")


def _version(program: str) -> int:
    """The major version, or 0 if this is no working Java."""
    try:
        answer = subprocess.run(
            [program, "-version"], stdin=subprocess.DEVNULL, capture_output=True, timeout=30, creationflags=NO_CONSOLE
        )
    except (OSError, subprocess.TimeoutExpired):
        return 0
    found = re.search(rb'version "(?:1\.)?(\d+)', answer.stderr)
    return int(found.group(1)) if found else 0
