"""Terrain, streets and a planner's questions, with every output as the dialog loads it."""
from pathlib import Path

import installed
from installed import TOWN, memory_layer
from osgeo import gdal
from picture import Picture, colour_by_sld
from qgis.core import QgsPointXY, QgsProcessingException, QgsProject, QgsVectorLayer

OSM = str(TOWN / "streets.osm")


def box(west, east):
    return f"POLYGON (({west} 6100000, {east} 6100000, {east} 6109000, {west} 6109000, {west} 6100000))"


def legend(layer):
    return [rule.label() for rule in layer.renderer().rootRule().children()]


class TravelTest(installed.ZonesTest):
    def test_land_cover_with_a_plain_table_gives_minutes_everywhere(self):
        workbook = str(self.folder / "scenario.xlsx")
        gdal.VectorTranslate(workbook, gdal.OpenEx(str(TOWN / "speeds.csv"), open_options=["AUTODETECT_TYPE=YES"]))
        results, layers = self.solve_and_load(
            {"OUTPUT": "zones.geojson", "TRAVEL_RASTER": "travel.tif"},
            LAND_COVER=str(TOWN / "land_cover.tif"), SPEEDS=workbook, RULE=2, STYLE=1,
        )
        self.assertEqual(results["SUMMARY_COST_UNIT"], "min")
        self.assertIn(f"Mean travel (min): {results['SUMMARY_MEAN_COST']:.6g}", self.log.lines)
        self.assertIn("Under 5 min", legend(layers["OUTPUT"]))
        school = next(iter(self.zones(self.solve()).values()))
        at_school = Picture(layers["TRAVEL_RASTER"]).at(QgsPointXY(school["site_x"], school["site_y"]))
        self.assert_colour(at_school, colour_by_sld("zones_by_time", {"mean_cost": 0}))

    def test_a_drawn_barrier_lengthens_the_trips_over_a_friction_layer(self):
        friction = str(self.folder / "friction.img")
        gdal.Translate(friction, str(TOWN / "land_cover.tif"), options="-ot Float32 -tr 200 200 -scale 0 1 6 6")
        options = {"FRICTION": friction, "FRICTION_UNIT": 2, "RULE": 2}
        wall = memory_layer("LineString", [], ("LINESTRING (506000 6101000, 506000 6110000)",))
        free, walled = self.solve(**options), self.solve(**options, BARRIERS=wall)
        self.assertAlmostEqual(free["SUMMARY_MEAN_COST"], self.solve(RULE=2)["SUMMARY_MEAN_COST"] / 100, delta=0.2)
        self.assertGreater(walled["SUMMARY_MEAN_COST"], free["SUMMARY_MEAN_COST"] + 0.1)

    def test_an_openstreetmap_file_is_read_in_place_however_it_is_chosen(self):
        lines = QgsProject.instance().addMapLayer(QgsVectorLayer(OSM + "|layername=lines", "streets"))
        for streets in (OSM, lines.id()):
            results = self.solve(STREETS=streets, RULE=2, REPORT="TEMPORARY_OUTPUT", TITLE="Walks")
            page = Path(results["REPORT"]).read_text(encoding="utf-8")
            self.assertTrue("OpenStreetMap contributors" in page and "<h1>Walks</h1>" in page)
        lines.setSubsetString("highway = 'primary'")
        with self.assertRaisesRegex(QgsProcessingException, "is read whole"):
            self.solve(STREETS=lines)

    def test_a_layer_of_lines_gives_streets_drawn_by_their_flow(self):
        across = [[(x, y) for x in range(500_000, 512_001, 1000)] for y in range(6_100_000, 6_109_001, 1000)]
        grid = [("LINESTRING (" + ", ".join(f"{x} {y}" for x, y in line) + ")", 4) for line in (*across, *zip(*across))]
        streets = memory_layer("LineString", ["pace:integer"], *grid)
        _, layers = self.solve_and_load({"USED_STREETS": "used.fgb"}, STREETS=streets, SPEED_FIELD="pace", RULE=2)
        used = layers["USED_STREETS"]
        busiest = max(used.getFeatures(), key=lambda street: street["flow"] * street["metres"])
        self.assertAlmostEqual(busiest["minutes"], busiest["metres"] * 60 / 4000, delta=0.01)
        middle = busiest.geometry().interpolate(busiest["metres"] / 2).asPoint()
        self.assert_colour(Picture(used).at(middle), colour_by_sld("streets_by_flow", busiest))

    def test_districts_and_changes_come_styled_with_their_figures(self):
        west, east = box(500_000, 506_000), box(506_000, 512_000)
        halves = memory_layer("Polygon", ["school:string"], (west, "01"), (east, "02"))
        results, layers = self.solve_and_load(
            {"BY_DISTRICT": "districts.geojson", "CHANGES": "changes.shp"},
            DISTRICTS=halves, CURRENT=halves, CURRENT_ID="school", WITHIN="500m,1km",
        )
        districts, changes = (list(layers[name].getFeatures()) for name in ("BY_DISTRICT", "CHANGES"))
        self.assertAlmostEqual(results["SUMMARY_WITHIN_2"], sum(row["within_2"] for row in districts), delta=0.1)
        self.assertAlmostEqual(results["SUMMARY_MOVED"], sum(row["demand"] for row in changes), delta=0.1)
        for name, style in (("BY_DISTRICT", "districts_by_distance"), ("CHANGES", "changes_by_demand")):
            row = max(layers[name].getFeatures(), key=lambda feature: feature.geometry().area())
            inside = row.geometry().pointOnSurface().asPoint()
            self.assert_colour(Picture(layers[name]).at(inside), colour_by_sld(style, row))

    def test_whole_units_take_the_colours_of_their_zones(self):
        strips = [(box(west, west + 500), 100) for west in range(500_000, 512_000, 500)]
        homes = [(f"POINT ({x} {6_101_000 + 5 * (x % 1300)})", 100) for x in range(500_250, 512_000, 500)]
        for kind, rows, style in (("Polygon", strips, "units_by_site"), ("Point", homes, "addresses_by_site")):
            _, layers = self.solve_and_load(
                {"UNITS": f"{style}.gpkg"}, DEMAND=None, DEMAND_FEATURES=memory_layer(kind, ["n:integer"], *rows),
                DEMAND_FIELD="n", WHOLE_UNITS=True, RULE=1,
            )
            picture = Picture(layers["UNITS"])
            for unit in layers["UNITS"].getFeatures():
                self.assert_colour(picture.at(unit.geometry().centroid().asPoint()), colour_by_sld(style, unit))
