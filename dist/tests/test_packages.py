"""Uses the archive and the installed artifacts from outside the checkout. Run it through .ci/check-hosts."""
import json
import os
import re
import shutil
import subprocess
import tempfile
import time
import unittest
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[2]
VERSION = ElementTree.parse(ROOT / "pom.xml").findtext("{*}version")
ARCHIVE = ROOT / "dist" / "target" / f"allot-{VERSION}.zip"


def run(*command, status=0, **how):
    done = subprocess.run(command, capture_output=True, text=True, **how)
    assert done.returncode == status, done.stdout + done.stderr
    return done


def links(page):
    return re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8"))


def anchors(page):
    headings = re.findall(r"^#+ (.+)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


class ArchiveTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.folder = Path(cls.enterClassContext(tempfile.TemporaryDirectory(prefix="allot é ")))
        run("unzip", "-q", ARCHIVE, "-d", cls.folder)
        cls.home = cls.folder / f"allot-{VERSION}"

    @classmethod
    def tearDownClass(cls):
        """Lets the launcher finish its class archive before the folder goes."""
        deadline = time.monotonic() + 120
        while (cls.home / "classes.lock").exists() and time.monotonic() < deadline:
            time.sleep(0.2)

    def test_the_main_job_runs_through_a_link_from_another_folder(self):
        (self.folder / "bin").mkdir()
        link = self.folder / "bin" / "allot"
        link.symlink_to(f"../{self.home.name}/allot")
        done = run(link, "zones", "population.tif", "schools.geojson", "--capacity", "capacity", "--json",
                   "-o", self.folder / "my zones.gpkg", "--report", self.folder / "report.html",
                   cwd=self.home / "test-data" / "town", env={**os.environ, "LC_ALL": "C"})
        summary = json.loads(done.stdout)
        self.assertEqual((summary["zones"], round(summary["served"]), done.stderr), (14, 60_000, ""))
        self.assertTrue((self.folder / "my zones.gpkg").exists())
        self.assertIn("Market Square", (self.folder / "report.html").read_text(encoding="utf-8"))

    def test_without_java_the_launcher_says_what_to_install(self):
        done = run(self.home / "allot", status=2, env={**os.environ, "JAVA_HOME": str(self.folder)})
        self.assertIn("needs Java 17", done.stderr)

    def test_the_windows_launcher_has_the_line_ends_that_cmd_needs_for_its_labels(self):
        script = (self.home / "allot.cmd").read_bytes()
        self.assertEqual(script.count(b"\r\n"), script.count(b"\n"))

    def test_the_launchers_give_java_the_same_flags_and_know_the_same_cheap_options(self):
        unix, windows = ((self.home / name).read_text() for name in ("allot", "allot.cmd"))
        flag = r"-X[\w:]+|-Dsun[\w.=]+"
        self.assertEqual(set(re.findall(flag, unix)), set(re.findall(flag, windows)))
        self.assertEqual(re.search('cheap="(.+)"', unix)[1], re.search('CHEAP=(.+)"', windows)[1])
        self.assertEqual(re.search('thrift="(.+)"', unix)[1], re.search('THRIFT=(.+)"', windows)[1])

    def test_the_readme_and_the_study_run_as_written_and_print_what_they_show(self):
        for page in ("README.md", "docs/study.md"):
            blocks = re.findall(r"```(sh|text)\n(.+?)```", (self.home / page).read_text(encoding="utf-8"), re.DOTALL)
            self.assertEqual(blocks[0][0], "sh")
            for kind, block in blocks:
                if kind == "sh":
                    done = run("sh", "-c", block, cwd=self.home)
                    self.assertEqual(done.stderr, "")
                else:
                    printed = [line.split() for line in done.stdout.splitlines()]
                    for line in block.splitlines():
                        self.assertIn(line.split(), printed)
        for name in ("zones.gpkg", "report.html", "plan.html", "expanded.html"):
            self.assertTrue((self.home / name).is_file(), name)

    def test_the_planners_pages_say_nothing_of_building_tests_or_method(self):
        readme = self.home / "README.md"
        pages = [self.home / target for target, _ in links(readme) if target.startswith("docs/")]
        self.assertGreater(len(pages), 10)
        for page in (readme, *pages):
            found = re.findall(r"\bmvn\b|Maven|\w+[a-z](?:Test|IT)\b|# Method", page.read_text(encoding="utf-8"))
            with self.subTest(page.name):
                self.assertEqual(found, [])

    def test_every_link_of_the_manual_leads_to_a_file_and_a_heading_of_the_archive(self):
        for page in (self.home / "README.md", *self.home.glob("docs/*.md")):
            for target, anchor in links(page):
                with self.subTest(f"{page.name}: {target}#{anchor}"):
                    file = page.parent / target if target else page
                    self.assertTrue(file.exists())
                    if anchor:
                        self.assertIn(anchor, anchors(file))


class LibraryTest(unittest.TestCase):
    def test_another_project_builds_and_runs_on_core_and_on_the_process(self):
        project = Path(self.enterContext(tempfile.TemporaryDirectory()), "consumer")
        shutil.copytree(ROOT / "dist" / "consumer", project)
        run("mvn", "-B", "-q", f"-Dallot.version={VERSION}", "compile", "dependency:build-classpath",
            "-Dmdep.outputFile=classpath", cwd=project)
        jars = ["target/classes", *(project / "classpath").read_text().split(os.pathsep)]

        without_geotools = [jar for jar in jars if not re.search("geotools|allot-process|jackson", jar)]
        done = run("java", "-cp", os.pathsep.join(without_geotools), "example.WithCore", cwd=project)
        self.assertEqual(done.stdout.split(), ["100", "300"])

        town = ROOT / "test-data" / "town" / "population.tif"
        done = run("java", "-cp", os.pathsep.join(jars), "example.WithProcess", town, cwd=project)
        self.assertEqual(done.stdout.split()[-2:], ["15000", "45000"])
