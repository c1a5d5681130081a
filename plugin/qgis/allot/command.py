"""Runs the command line as a child process and relays what it says. Knows nothing of QGIS."""
from __future__ import annotations

import json
import os
import queue
import re
import subprocess
import sys
import tempfile
import threading
from dataclasses import dataclass
from typing import IO, Any, Callable

NO_CONSOLE: int = getattr(subprocess, "CREATE_NO_WINDOW", 0)
POLL_SECONDS = 0.1
CLEAN_UP_SECONDS = 5


class Failure(Exception):
    """The run gave no result. The message says why and what to do."""


@dataclass
class Listener:
    progress: Callable[[float], None]
    is_cancelled: Callable[[], bool]


def run(arguments: list[str], listener: Listener) -> dict[str, Any]:
    """Returns the JSON summary, which holds the warnings too."""
    # --progress-lines also makes Allot write UTF-8, whatever the code page of the system.
    with tempfile.TemporaryFile() as summary:
        try:
            child = subprocess.Popen(
                [*arguments, "--json", "--progress-lines"],
                stdin=subprocess.DEVNULL,
                stdout=summary,
                stderr=subprocess.PIPE,
                env=environment(),
                creationflags=NO_CONSOLE,
            )
        except OSError as error:
            raise Failure(f"Java could not be started: {error}") from error
        try:
            messages = _follow(child, listener)
        finally:
            _stop(child)
        summary.seek(0)
        output = summary.read().decode("utf-8", "replace")
    if child.returncode != 0:
        # Java itself complains on standard output, for example of a heap that is too small.
        raise Failure("\n".join([*messages, output]).strip() or f"Java ended with status {child.returncode}.")
    result: dict[str, Any] = json.loads(output[output.index("{"):])
    return result


def environment() -> dict[str, str]:
    # Java decodes file names by the locale, and takes a missing or C locale for ASCII.
    if sys.platform == "linux" and sys.getfilesystemencoding() == "utf-8":
        return {**os.environ, "LC_ALL": "C.UTF-8"}
    return dict(os.environ)


def _follow(child: subprocess.Popen[bytes], listener: Listener) -> list[str]:
    """Waits for the child and returns its messages. A thread reads, so that Cancel works while Java is silent."""
    lines: queue.Queue[str | None] = queue.Queue()
    threading.Thread(target=_read, args=(child.stderr, lines), daemon=True).start()
    messages: list[str] = []
    while not listener.is_cancelled():
        try:
            line = lines.get(timeout=POLL_SECONDS)
        except queue.Empty:
            continue
        if line is None:
            child.wait()
            return messages
        progress = re.match(r"progress (\d+)", line)
        if progress:
            listener.progress(float(progress.group(1)))
        else:
            messages.append(re.sub("^error: ", "", line))
    raise Failure("Cancelled.")


def _read(stream: IO[bytes], lines: queue.Queue[str | None]) -> None:
    with stream:
        for line in stream:
            lines.put(line.decode("utf-8", "replace").rstrip())
    lines.put(None)


def _stop(child: subprocess.Popen[bytes]) -> None:
    child.terminate()
    try:
        child.wait(CLEAN_UP_SECONDS)
    except subprocess.TimeoutExpired:
        child.kill()
        child.wait()
