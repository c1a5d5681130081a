"""Holds THIRD-PARTY.md and the licence texts to what the archive and the QGIS plugin really carry."""
import io
import re
import unittest
import zipfile

from test_packages import ARCHIVE, ROOT, VERSION

PLUGIN = ROOT / "plugin" / "qgis" / "target" / f"allot-qgis-{VERSION}.zip"
NEEDS_NO_TEXT = {"0BSD"}


class ArchiveLicencesTest(unittest.TestCase):
    package = ARCHIVE

    def setUp(self):
        with zipfile.ZipFile(self.package) as files:
            self.files = {name.split("/", 1)[1]: files.read(name) for name in files.namelist() if name[-1] != "/"}
        self.jars, self.parts = (
            [[cell.strip() for cell in row.split("|")[1:-1]] for row in table.splitlines()[2:]]
            for table in re.findall(r"(?:^\|.*\n)+", self.files["THIRD-PARTY.md"].decode(), re.MULTILINE))

    def entries(self, jar):
        return [name for name in zipfile.ZipFile(io.BytesIO(self.files[jar])).namelist() if name[-1] != "/"]

    def test_the_list_names_exactly_the_jars_that_are_bundled(self):
        bundled = re.findall(r"^lib/(?!allot-)(.+?)(?:-\d.*)?\.jar", "\n".join(self.files), re.MULTILINE)
        self.assertCountEqual([row[0].strip("`") for row in self.jars], bundled)

    def test_the_list_names_all_that_is_left_in_geotools(self):
        folders = ("META-INF/", *(name + "/" for row in self.parts for name in re.findall("`(.+?)`", row[1])))
        left = self.entries("lib/geotools-trimmed.jar")
        self.assertEqual([name for name in left if not name.startswith(folders)], [])

    def test_each_licence_has_its_text_and_the_short_ones_a_holder(self):
        for name, _, licences, holder in self.jars + self.parts:
            for licence in set(licences.split(", ")) - NEEDS_NO_TEXT:
                with self.subTest(name):
                    text = self.files.get(f"licences/{licence}.txt", b"").decode()
                    self.assertGreater(len(text), 600, licence)
                    self.assertNotIn("${", text)
                    self.assertTrue(holder or "THIRD-PARTY.md" not in text, "no copyright holder")

    def test_no_jar_holds_jai_or_test_data(self):
        unwanted = re.compile(r"javax/media/|com/sun/media/|jj2000/|\.shp$|crs-test")
        for jar in (name for name in self.files if name.endswith(".jar")):
            self.assertEqual(list(filter(unwanted.search, self.entries(jar))), [], jar)


class PluginLicencesTest(ArchiveLicencesTest):
    package = PLUGIN
