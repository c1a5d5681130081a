"""The flags with which Java starts sooner. They are those of the launcher `allot`, whose comments say why."""
from __future__ import annotations

import os
import subprocess
import tempfile
import threading
from contextlib import suppress
from pathlib import Path

from .command import NO_CONSOLE, environment

CHEAP = {
    "--area", "--capacity", "--default-capacity", "--demand-scale", "--id", "--json", "--max-distance", "--output",
    "--overwrite", "--quiet", "--report", "--rule", "--slack", "--unserved",
}
SMALL_BYTES = 1_000_000
THRIFT = [
    "-XX:FreqInlineSize=60", "-XX:InlineSmallCode=600", "-XX:Tier4InvocationThreshold=50000",
    "-XX:Tier4MinInvocationThreshold=6000", "-XX:Tier4CompileThreshold=150000", "-XX:Tier4BackEdgeThreshold=1500000",
]


def compilers(command: str, files: list[str], flags: set[str]) -> str:
    brief = command == "zones" and flags <= CHEAP and sum(map(os.path.getsize, files)) < SMALL_BYTES
    return f"-XX:TieredStopAtLevel={1 if brief else 4}"


class ClassArchive:
    """The classes that a run loads, kept beside the jar. An empty file records that making it failed."""

    making = threading.Lock()

    def __init__(self, java: str, jar: Path, scratch: Path) -> None:
        self.java = java
        self.jar = jar
        self.file = jar.with_name("classes.jsa")
        self.loaded = scratch / "classes.list"

    def flag(self) -> str:
        if not self.file.exists() or self.file.stat().st_mtime < self.jar.stat().st_mtime:
            return f"-XX:DumpLoadedClassList={self.loaded}"
        return f"-XX:SharedArchiveFile={self.file}" if self.file.stat().st_size else "-Xshare:auto"

    def make_in_background(self) -> None:
        """After a run that has listed its classes. Where the folder is read-only, runs do without."""
        if self.loaded.exists() and self.making.acquire(blocking=False):
            threading.Thread(target=self._make, args=(self.loaded.read_bytes(),), daemon=True).start()

    def _make(self, classes: bytes) -> None:
        try:
            with suppress(OSError), tempfile.TemporaryDirectory(dir=self.jar.parent) as folder:
                listed, draft = Path(folder, "list"), Path(folder, "archive")
                listed.write_bytes(classes)
                done = subprocess.run(
                    [self.java, "-Xshare:dump", f"-XX:SharedClassListFile={listed}", f"-XX:SharedArchiveFile={draft}",
                     "-cp", str(self.jar)],
                    stdin=subprocess.DEVNULL, capture_output=True, env=environment(), creationflags=NO_CONSOLE,
                )
                if done.returncode == 0:
                    draft.replace(self.file)
                else:
                    self.file.unlink(missing_ok=True)
                    self.file.touch()
        finally:
            self.making.release()
