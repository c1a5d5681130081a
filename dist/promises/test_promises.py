"""What was released keeps working: every name in released.txt is still offered, and the Java API is compatible."""
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

import names

HEADING, *SECTIONS = (names.HERE / "released.txt").read_text().strip().split("\n\n")
COMMIT = HEADING.split()[1]
RELEASED = {scope: set(found) for scope, *found in (section.split("\n  ") for section in SECTIONS)}
REQUIRED = ", required"
SOURCES = ["core/src/main/java", "plugin/process/src/main/java"]


class PromisesTest(unittest.TestCase):
    def test_no_released_name_is_gone_and_nothing_more_is_required(self):
        offered, broken = names.offered(), []
        for scope, released in RELEASED.items():
            now = offered.get(scope, set())
            relaxed = {name + REQUIRED for name in now}
            broken += [f"{scope}: gone: {name}" for name in sorted(released - now - relaxed)]
            broken += [f"{scope}: new: {name}" for name in sorted(now - released) if name.endswith(REQUIRED)]
        self.assertEqual(len(broken), 0, "\n" + "\n".join(broken))

    def test_programs_built_on_the_release_still_link_and_compile(self):
        if subprocess.run(["git", "cat-file", "-e", COMMIT], cwd=names.ROOT, capture_output=True).returncode:
            self.skipTest("This clone lacks the released commit, so only the Java API's names are checked.")
        folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        libraries = os.pathsep.join(map(str, [
            names.whole_geotools(), *(jar for jar in names.TARGET.glob("lib/*.jar") if jar not in names.api_jars()),
            *names.TOOLS.glob("jspecify*")]))
        names.output_of("git", "archive", "-o", folder / "sources.tar", COMMIT, *SOURCES)
        names.output_of("tar", "xf", "sources.tar", cwd=folder)
        names.output_of("javac", "-encoding", "UTF-8", "-proc:none", "-cp", libraries, "-d", "classes",
                        *folder.rglob("*.java"), cwd=folder)
        names.output_of("jar", "cf", "released.jar", "-C", "classes", ".", cwd=folder)

        types = [scope.split()[1] for scope in RELEASED if scope.startswith("java ")]
        done = subprocess.run(
            [*names.JAVA, "-jar", next(names.TOOLS.glob("japicmp*")), "--old", folder / "released.jar",
             "--new", ";".join(map(str, names.api_jars())), "--old-classpath", libraries, "--new-classpath", libraries,
             "--include", ";".join(types), "--only-incompatible",
             "--error-on-binary-incompatibility", "--error-on-source-incompatibility"],
            capture_output=True, text=True)
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
