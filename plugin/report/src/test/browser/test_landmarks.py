"""What helps readers to find their street: outlines, streets, districts, and a base map from a server of our own."""
import json
import math
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

from reader import TOWN, PageTest, browser, find, folder, printed, report, texts
from selenium.webdriver.support.wait import WebDriverWait

SCHOOLS = TOWN / "schools.geojson"


def overlay_pixels():
    return browser.execute_async_script("""
        requestAnimationFrame(() => requestAnimationFrame(() => {
          const canvas = document.querySelector(".leaflet-overlays-pane canvas");
          const {data} = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
          arguments[0](data.filter((alpha, i) => i % 4 === 3 && alpha > 0).length);
        }));""")


class StreetsTest(PageTest):
    @classmethod
    def setUpClass(cls):
        halves = folder / "halves.csv"
        halves.write_text("name,site_id,WKT\n" + "".join(
            f'{name},{site},"POLYGON (({x} 6100000, {end} 6100000, {end} 6109000, {x} 6109000, {x} 6100000))"\n'
            for name, site, x, end in (("West", "01", 500_000, 506_000), ("East", "02", 506_000, 512_000))))
        cls.page, cls.zones = report(
            "streets", SCHOOLS, "--streets", TOWN / "streets.osm", "--barriers", TOWN / "river.geojson",
            "--area", TOWN / "boundary.geojson", "--rule", "at-most", "--max-time", "20min", "--demand-scale", "0.08",
            "--within", "10min", "--unit", "children", "--districts", halves, "--districts-crs", "EPSG:32631",
            "--current", halves, "--current-crs", "EPSG:32631")

    def test_everything_given_is_drawn_and_can_be_switched_off(self):
        for name in ("changes", "streets", "barriers", "districts", "area"):
            before = overlay_pixels()
            find(f"#show-{name}").click()
            self.assertLess(overlay_pixels(), before - 100, name)
        self.assertEqual(overlay_pixels(), 0)

    def test_districts_are_named_while_they_are_shown(self):
        self.assertEqual(sorted(texts(".leaflet-labels-pane .district")), ["East", "West"])
        find("#show-districts").click()
        self.assertEqual(texts(".leaflet-labels-pane .district"), [])

    def test_it_speaks_of_children_and_minutes_and_credits_the_streets(self):
        self.assertRegex(find(".lead").text, r"children.* min on average on foot.* limit of 20 min")
        self.assertNotIn("distance", find("main").text)
        self.assertEqual(sorted(texts("#districts tbody th")), ["East", "West"])
        self.assertIn("OpenStreetMap contributors", printed("pdftotext", "-l", "1", "-", "-").decode())

    def test_no_screen_needs_sideways_scrolling(self):
        self.assert_fits_every_screen()


class SitingTest(PageTest):
    @classmethod
    def setUpClass(cls):
        cls.page, _ = report("locate", SCHOOLS, "--new", "1", "--new-capacity", "400", "--starts", "1",
                             command="locate")

    def test_no_screen_needs_sideways_scrolling(self):
        self.assert_fits_every_screen()


class Tiles(BaseHTTPRequestHandler):
    def do_GET(self):
        self.send_response(200)
        self.send_header("Content-Type", "image/svg+xml")
        self.end_headers()
        self.wfile.write(b'<svg xmlns="http://www.w3.org/2000/svg" width="256" height="256"/>')

    def log_message(self, *_):
        pass


class TilesTest(PageTest):
    @classmethod
    def setUpClass(cls):
        server = ThreadingHTTPServer(("127.0.0.1", 0), Tiles)
        threading.Thread(target=server.serve_forever, daemon=True).start()
        cls.addClassCleanup(server.server_close)
        cls.addClassCleanup(server.shutdown)
        cls.origin = f"http://127.0.0.1:{server.server_port}/"
        cls.page, _ = report("tiles", SCHOOLS, "--tiles", cls.origin + "{z}/{x}/{y}", "--tiles-credit", "<b>The town")

    def test_a_site_lies_where_the_tiles_have_its_longitude_and_latitude(self):
        school = json.loads(SCHOOLS.read_text(encoding="utf-8"))["features"][0]
        find("#sites tbody button").click()
        tile = WebDriverWait(browser, 30).until(lambda _: browser.execute_script("""
            const tile = [...document.querySelectorAll(".leaflet-tile-loaded")].pop();
            const mark = document.querySelector(".leaflet-highlight-pane path:last-child");
            return tile && [tile.src, ...[tile, mark].map((node) => node.getBoundingClientRect().toJSON())];"""))
        address, box, mark = tile
        zoom, column, row = map(int, address[len(self.origin):].split("/"))
        longitude, latitude = school["geometry"]["coordinates"]
        across = 2**zoom * (longitude + 180) / 360 - column
        down = 2**zoom * (1 - math.asinh(math.tan(math.radians(latitude))) / math.pi) / 2 - row
        self.assertAlmostEqual(box["x"] + across * box["width"], mark["x"] + mark["width"] / 2, delta=2.5)
        self.assertAlmostEqual(box["y"] + down * box["height"], mark["y"] + mark["height"] / 2, delta=2.5)

    def test_the_scale_bar_still_measures_the_ground(self):
        find("#show-demand").click()
        number, unit = find(".leaflet-control-scale-line").text.split()
        metres_per_pixel = int(number) * {"m": 1, "km": 1000}[unit] / find(".leaflet-control-scale-line").size["width"]
        self.assertAlmostEqual(find("img.demand").size["width"] * metres_per_pixel, 12_000, delta=250)

    def test_the_provider_is_credited_and_no_one_else_is_asked(self):
        self.assertEqual(find("#credits").text, "Base map: <b>The town.")
        asked = browser.execute_script("return performance.getEntriesByType('resource').map(entry => entry.name)")
        self.assertTrue(asked and all(address.startswith(self.origin) for address in asked), asked)
