"""The provider's entries under Settings > Options > Processing."""
from __future__ import annotations

import re
from pathlib import Path

from processing.core.ProcessingConfig import ProcessingConfig, Setting
from qgis.PyQt.QtGui import QIcon

from .command import Failure
from .java import find_java

JAVA, JAR, MEMORY = "ALLOT_JAVA", "ALLOT_JAR", "ALLOT_MEMORY"
WHERE = "Settings > Options > Processing > Providers > Allot"

_TITLES = {
    JAVA: "Java program or folder (empty: search for Java 17 or later)",
    JAR: "allot-cli.jar (empty: the one in the plugin)",
    MEMORY: "Most memory for Java, such as 8g (empty: three quarters of the machine's)",
}
_FLAGS = [
    "-Djava.awt.headless=true",
    # Java's own notes would go to standard output, among the summary.
    "-Xlog:disable",
    # The ZSTD decoder uses sun.misc.Unsafe, of which Java 24 and later would warn.
    "-Dsun.misc.unsafe.memory.access=allow",
]


def register(group: str, icon: QIcon) -> None:
    ProcessingConfig.settingIcons[group] = icon
    for name, title in _TITLES.items():
        ProcessingConfig.addSetting(Setting(group, name, title, "", valuetype=Setting.STRING))
    ProcessingConfig.readSettings()


def unregister() -> None:
    for name in _TITLES:
        ProcessingConfig.removeSetting(name)


def launcher() -> list[str]:
    """The arguments that start Allot's command line: Java first, and the jar last."""
    jar = Path(_text(JAR) or Path(__file__).with_name("allot-cli.jar"))
    if not jar.is_file():
        raise Failure(f"Allot's command line is not at {jar}. Install the plugin's ZIP again, or correct {WHERE}.")
    memory = _text(MEMORY)
    if memory and not re.fullmatch(r"\d+[mMgG]", memory):
        raise Failure(f"'{memory}' is not an amount of memory. Write it like 8g or 500m in {WHERE}.")
    heap = f"-Xmx{memory}" if memory else "-XX:MaxRAMPercentage=75"
    return [find_java(_text(JAVA), WHERE), heap, *_FLAGS, "-jar", str(jar)]


def _text(name: str) -> str:
    # Windows' "Copy as path" adds the quotes.
    return str(ProcessingConfig.getSetting(name) or "").strip().strip('"')
