"""Opens reports in headless Chromium and uses them as a reader would. Needs `mvn package` first."""
import json
import random

from reader import TOWN, PageTest, browser, find, folder, heading, overlapping_labels, painted, printed, report, texts
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.support.select import Select

MARKUP = ["</script><script>document.title = 'ran'</script>", "<img src=x onerror=\"document.title = 'ran'\">",
          "<!--<script>", "{{data}} {} $1 \\ &amp; 'โรงเรียน'"]


class TownTest(PageTest):
    @classmethod
    def setUpClass(cls):
        cls.page, cls.zones = report("town", TOWN / "schools.geojson", "--slack", "10%", "--demand-scale", "9%")

    def label(self, zone):
        return f"{zone['name']} ({zone['site_id']})"

    def ranked(self, attribute):
        return [self.label(zone) for zone in sorted(self.zones, key=lambda zone: -float(zone[attribute]))]

    def test_the_page_loads_nothing_and_names_its_inputs_without_their_folders(self):
        self.assertEqual(browser.execute_script("return performance.getEntriesByType('resource').length"), 0)
        self.assertTrue({"population.tif", "schools.geojson", "10%"} <= set(texts("#inputs dd")))
        self.assertNotIn(str(TOWN), self.page.read_text(encoding="utf-8"))

    def test_the_figures_are_those_of_the_zone_layer(self):
        mean = sum(float(zone["total_cost"]) for zone in self.zones) / 5400
        self.assertEqual(texts(".figure")[:3], ["14", "5,400", f"{mean:,.0f}\u00a0m"])
        self.assertEqual(texts("#expansion tbody th")[:3], self.ranked("saving")[:3])

    def test_each_colouring_paints_the_colours_of_its_legend(self):
        choice = Select(find("#colouring"))
        for title in [option.text for option in choice.options][1:]:
            choice.select_by_visible_text(title)
            legend = browser.execute_script(
                "return [...document.querySelectorAll('#legend li i')].map(swatch => swatch.style.backgroundColor)")
            self.assertEqual(texts("#legend h3"), [title])
            self.assertGreater(len(painted()), 1, title)
            self.assertLessEqual(painted(), set(legend), title)

    def test_the_scale_bar_measures_the_ground(self):
        number, unit = find(".leaflet-control-scale-line").text.split()
        metres_per_pixel = int(number) * {"m": 1, "km": 1000}[unit] / find(".leaflet-control-scale-line").size["width"]
        self.assertAlmostEqual(find("img.demand").size["width"] * metres_per_pixel, 12_000, delta=200)

    def test_pointing_shows_figures_and_a_click_marks_the_row(self):
        zone = self.zones[8]
        demand = find("img.demand")
        pixels_per_metre = demand.size["width"] / 12_000
        east, north = float(zone["site_x"]) - 506_000, float(zone["site_y"]) - 6_104_500
        pointer = ActionChains(browser)
        pointer.move_to_element_with_offset(demand, east * pixels_per_metre, -north * pixels_per_metre).perform()
        self.assertEqual(find(".leaflet-tooltip").text, self.label(zone))
        self.assertIn(f"{float(zone['demand']):,.0f}", texts("#details dd"))
        pointer.click().perform()
        self.assertEqual(texts("[aria-current] th"), [self.label(zone)])

    def test_the_keyboard_sorts_selects_and_zooms(self):
        heading("Mean distance").send_keys(Keys.ENTER)
        self.assertEqual(texts("#sites tbody th"), self.ranked("mean_cost"))
        heading("Mean distance").send_keys(Keys.ENTER)
        self.assertEqual(texts("#sites tbody th"), self.ranked("mean_cost")[::-1])
        whole = find("img.demand").size["width"]
        find("#sites tbody button").send_keys(Keys.ENTER)
        self.assertEqual(browser.switch_to.active_element, find("#map"))
        self.assertGreater(find("img.demand").size["width"], whole)
        self.assertEqual(texts("#details h3"), self.ranked("mean_cost")[-1:])
        find("#map").send_keys(Keys.ESCAPE)
        self.assertEqual(texts("#details h3"), [])
        find("#map").send_keys(Keys.ENTER)
        self.assertEqual(texts("#details h3"), self.ranked("mean_cost")[-1:])

    def test_the_zones_are_on_the_first_printed_page(self):
        pixels = printed("pdftoppm", "-r", "20", "-singlefile", "-").split(b"\n", 3)[3]
        coloured = [max(pixel) - min(pixel) > 30 for pixel in zip(pixels[::3], pixels[1::3], pixels[2::3])]
        self.assertGreater(sum(coloured) / len(coloured), 0.1)

    def test_no_screen_needs_sideways_scrolling(self):
        self.assert_fits_every_screen()

    def test_the_paper_is_a4(self):
        self.assertIn(b"(A4)", printed("pdfinfo", "-"))

    def test_sites_are_named_on_the_map_without_overlap(self):
        self.assertEqual(set(texts(".leaflet-labels-pane span")), {zone["name"] for zone in self.zones})
        self.assertEqual(overlapping_labels(), 0)
        find("#show-names").click()
        self.assertEqual(texts(".leaflet-labels-pane span"), [])


class MarkupTest(PageTest):
    """Short capacity, a closed site, a repeated identifier, and markup wherever a user's text gets in."""

    @classmethod
    def setUpClass(cls):
        schools = json.loads((TOWN / "schools.geojson").read_text(encoding="utf-8"))
        for i, school in enumerate(schools["features"]):
            school["properties"].update(name=MARKUP[i % 4], id=f"<b>{i // 2}", telephone="555-0100")
        schools["features"][0]["properties"]["capacity"] = 0
        sites = folder / "<i>schools.geojson"
        sites.write_text(json.dumps(schools))
        cls.page, _ = report("markup", sites, "--rule", "at-most", "--demand-scale", "0.12",
                             "--title", MARKUP[0], "--unit", MARKUP[1])

    def test_markup_stays_text(self):
        self.assertEqual(texts("#sites tbody th"), [f"{MARKUP[i % 4]} (<b>{i // 2})" for i in range(14)])
        for row in range(1, 5):
            find(f"#sites tbody tr:nth-child({row}) button").click()
            ActionChains(browser).move_to_element(find("#map")).perform()
        self.assertIn("<b>", find(".leaflet-tooltip").text)
        self.assertIn("<b>", find("#warnings").text)
        self.assertIn("<b>", find("#expansion").text)
        self.assertIn("<i>schools.geojson", texts("#inputs dd"))
        self.assertEqual((browser.title, len(texts("script")), len(texts("img"))), (MARKUP[0], 3, 3))

    def test_long_words_do_not_widen_the_page(self):
        self.assert_fits_every_screen()

    def test_other_attributes_of_the_sites_stay_out(self):
        self.assertNotIn("555-0100", self.page.read_text(encoding="utf-8"))

    def test_unserved_demand_is_a_layer_with_a_legend(self):
        self.assertIn("2,220 (31\u00a0%) unserved", texts(".tiles dd"))
        self.assertIn("Unserved per km²", texts("#legend h3"))
        find("#show-unserved").click()
        self.assertNotIn("Unserved per km²", texts("#legend h3"))
        self.assertEqual(texts("img.unserved"), [])


class TenThousandTest(PageTest):
    @classmethod
    def setUpClass(cls):
        draw = random.Random(1)
        sites = folder / "many.csv"
        sites.write_text("id,capacity,x,y\n" + "".join(
            f"{i},1000,{draw.uniform(500_000, 512_000)},{draw.uniform(6_100_000, 6_109_000)}\n" for i in range(10_000)))
        cls.page, _ = report("many", sites, "--sites-crs", "EPSG:32631", "--rule", "at-most")

    def test_the_page_stays_small_and_every_site_is_within_reach(self):
        self.assertLess(self.page.stat().st_size, 8_000_000)
        self.assertLess(len(texts("*")), 1500)
        self.assertEqual(overlapping_labels(), 0)
        find("#next").click()
        self.assertEqual(find("#shown").text, "Sites 26 to 50 of 10,000")
        find("#search").send_keys("9876")
        find("#sites tbody button").click()
        self.assertEqual(texts("#details h3"), ["Site 9876"])

    def test_print_has_a_thousand_rows_and_says_so(self):
        paper = printed("pdftotext", "-layout", "-", "-").decode()
        for words in ("Sites 1 to 1,000 of 10,000", "Site 999 ", "Demand per km²", "How to read this report"):
            self.assertIn(words, paper)
        self.assertNotIn("Find a site", paper)
        self.assertEqual(find("#shown").text, "Sites 1 to 25 of 10,000")
