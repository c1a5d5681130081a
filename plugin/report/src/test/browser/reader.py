"""Makes reports and opens them in headless Chromium. Importing this module starts it."""
import atexit
import base64
import csv
import io
import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By

CLI = Path(__file__).resolve().parents[4] / "cli"
TOWN = CLI.parents[1] / "test-data" / "town"


def start():
    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium")
    for flag in ("headless", "disable-gpu", "disable-quic", "no-first-run", "disable-background-networking",
                 "disable-component-update", "disable-sync", "disable-dev-shm-usage"):
        options.add_argument(f"--{flag}")
    if os.geteuid() == 0:
        options.add_argument("--no-sandbox")
    options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
    return webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)


folder = Path(tempfile.mkdtemp())
atexit.register(shutil.rmtree, folder)
browser = start()
atexit.register(browser.quit)


def report(name, sites, *options, command="zones"):
    """Runs the command; returns the page and the zones' attributes."""
    page, table = folder / f"{name}.html", folder / f"{name}.zones.csv"
    subprocess.run(["java", "-jar", CLI / "target" / "allot-cli.jar", command, TOWN / "population.tif", sites,
                    "--capacity", "capacity", "--id", "id", "--quiet", "-o", table, "--report", page, *options],
                   check=True, stdout=subprocess.DEVNULL)
    return page, list(csv.DictReader(io.StringIO(table.read_text(encoding="utf-8-sig"))))


def find(selector):
    return browser.find_element(By.CSS_SELECTOR, selector)


def texts(selector):
    script = "return [...document.querySelectorAll(arguments[0])].map(node => node.textContent)"
    return browser.execute_script(script, selector)


def heading(title):
    return browser.find_element(By.XPATH, f"//section[@id='sites']//thead//button[.='{title}']")


def screen(width, height, mobile=False):
    browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride",
                            {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": mobile})


def painted():
    """The colours that fill areas of the zones' canvas, and not just lines, after the next frame."""
    return set(browser.execute_async_script("""
        requestAnimationFrame(() => {
          const canvas = document.querySelector(".leaflet-overlay-pane canvas");
          const {data} = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
          const counts = new Map();
          for (let i = 0; i < data.length; i += 4) {
            const inArea = data[i + 3] === 255 && data[i] === data[i + 8] && data[i] === data[i + 8 * canvas.width];
            const colour = inArea && `rgb(${data[i]}, ${data[i + 1]}, ${data[i + 2]})`;
            counts.set(colour, (counts.get(colour) ?? 0) + 1);
          }
          arguments[0]([...counts].filter(([colour, count]) => colour && count > 500).map(([colour]) => colour));
        });"""))


def overlapping_labels():
    return browser.execute_script("""
        const boxes = [...document.querySelectorAll(".leaflet-labels-pane span")].map((s) => s.getBoundingClientRect());
        const apart = (a, b) => a.right <= b.left + 1 || a.bottom <= b.top + 1;
        return boxes.filter((a) => boxes.some((b) => a !== b && !apart(a, b) && !apart(b, a))).length;""")


def printed(*converter):
    pdf = base64.b64decode(browser.execute_cdp_cmd("Page.printToPDF", {"preferCSSPageSize": True})["data"])
    return subprocess.run(converter, input=pdf, capture_output=True, check=True).stdout


class PageTest(unittest.TestCase):
    def setUp(self):
        screen(1280, 1000)
        browser.get(self.page.as_uri())

    def assert_fits_every_screen(self):
        for width in (320, 768, 1280):
            screen(width, 800, mobile=width < 1000)
            browser.refresh()
            self.assertEqual(browser.execute_script("return document.documentElement.scrollWidth"),
                             browser.execute_script("return document.documentElement.clientWidth"))
            self.assertLessEqual(browser.execute_script("return document.documentElement.scrollWidth"), width)
            self.assertGreater(find("#map").size["width"], 0.5 * width)

    def tearDown(self):
        # A script's error, or a request that the page's content policy stopped, would be logged.
        self.assertEqual([entry for entry in browser.get_log("browser") if entry["level"] == "SEVERE"], [])
