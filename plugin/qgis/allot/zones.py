"""The algorithm `allot:zones`."""
from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessing, QgsProcessingContext

from .algorithm import Algorithm
from .options import Band, Choice, Count, Crs, Features, Field, HtmlOutput, Option, Raster, RasterOutput, Switch, Text
from .output import LayerOutput, Style

POINTS = QgsProcessing.SourceType.TypeVectorPoint
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
TABLES = QgsProcessing.SourceType.TypeVector

DEMAND: list[Option] = [
    Raster("DEMAND", "Demand raster", "People, or any other demand, counted per pixel.", optional=True),
    Features("DEMAND_FEATURES", "Or demand as polygons or points", "Census areas or addresses, in place of a raster.",
             types=[POLYGONS, POINTS], optional=True),
    Field("DEMAND_FIELD", "Demand field", "The demand of each polygon or point.", layer="DEMAND_FEATURES"),
    Text("CELL_SIZE", "Cell size", "Of the grid onto which polygons or points are spread, such as 100m.", True),
    Band("BAND", "Band", "Needed if the raster has several.", True, raster="DEMAND"),
    Switch("DENSITY", "Pixels are densities per km²", "And not counts per pixel.", True),
    Crs("DEMAND_CRS", "CRS of the demand", "If the layer has none, or a wrong one.", True),
]

SITES: list[Option] = [
    Features("SITES", "Sites", "Points, building outlines or a table with coordinates.", types=[TABLES]),
    Field("CAPACITY", "Capacity field", "Without it all sites are the same size.", layer="SITES"),
    Field("ID", "Identifier field", "Becomes site_id. Without it sites are numbered from 1.", layer="SITES"),
    Text("DEFAULT_CAPACITY", "Default capacity", "For sites whose capacity is empty.", True),
    Switch("SKIP_INVALID", "Skip invalid sites", "Leaves out those without a location or a capacity.", True),
    Field("X", "X field", "For a table without geometry, if its name is unusual.", True, layer="SITES"),
    Field("Y", "Y field", "For a table without geometry, if its name is unusual.", True, layer="SITES"),
    Switch("SWAP_AXES", "Swap the sites' x and y", "For sites stored with the northing or latitude first.", True),
    Crs("SITES_CRS", "CRS of the sites", "If the layer has none, or a wrong one.", True),
]

RULES: list[Option] = [
    Choice("RULE", "Rule", "What capacity means.", labels={
        "share": "Share: divide all demand in proportion to capacity",
        "at-most": "At most: capacity is a ceiling",
    }),
    Text("SLACK", "Slack", "With Share: how far each load may be from its share, such as 10%."),
    Text("MAX_DISTANCE", "Maximum distance", "With At most: nobody travels farther. Such as 2km, 1.5mi or 800m."),
    Field("MIN_CAPACITY", "Minimum load field", "With At most: the least that each site must get.", True, "SITES"),
    Text("DEMAND_SCALE", "Demand factor", "Multiplies the demand, such as 0.08 if 8 % of residents are pupils."),
    Features("AREA", "Study area", "Only demand inside counts, and zones are cut to it.",
             types=[POLYGONS], optional=True, by_flag=True),
    Crs("AREA_CRS", "CRS of the study area", "If the layer has none, or a wrong one.", True),
    Text("TOLERANCE", "Tolerance", "The largest share of demand that may be misassigned; 1e-6 if empty.", True),
    Count("THREADS", "Threads", "All processors if not set.", True),
]

OUTPUTS: list[Option] = [
    Style("STYLE", "Colour zones by", "How the result is drawn when it is loaded.", labels={
        "zones_by_site": "Site",
        "zones_by_distance": "Mean distance",
        "zones_by_load": "Load, of capacity",
        "zones_by_share": "Load, of share",
        "zones_by_saving": "Travel saved by one more place",
    }),
    LayerOutput("OUTPUT", "Zones", "One polygon for each site, with its demand, load and distances."),
    RasterOutput("UNSERVED", "Unserved demand", "The demand that no site takes, on the grid of the input."),
    HtmlOutput("REPORT", "Report", "A map and figures in one page that works offline."),
]


class ServiceZones(Algorithm):
    COMMAND = "zones"
    TITLE = "Service zones"
    TAGS = ["allocation", "capacity", "catchment", "district", "hospital", "school", "territory", "voronoi"]
    HELP = (
        "Draws one zone for each site, so that loads respect capacity and total travel is as small as possible."
        " Distances are straight lines, in metres on the ground.\n"
        "Give the demand as a raster of counts, or as polygons or points with a demand field.\n"
        "<b>Share</b> divides all demand in proportion to capacity, which may be in any unit, such as beds or staff."
        " <i>Slack</i>, such as 10%, lets loads stray from their share for shorter trips.\n"
        "<b>At most</b> takes capacity as a ceiling, in the unit of the demand. Where capacity is short, the demand"
        " that is cheapest to serve is served. With a <i>Maximum distance</i>, such as 2km, nobody travels farther.\n"
        "In the result, <i>load</i> is demand over capacity and <i>mean_cost</i> the mean distance. <i>saving</i> is"
        " the travel saved if the site took one more unit of demand: it shows where capacity is worth adding.\n"
        "Needs Java 17 or later."
    )
    OPTIONS = DEMAND + SITES + RULES + OUTPUTS
    FIGURES = {
        "demand": "Demand",
        "served": "Demand served",
        "unserved": "Demand unserved",
        "mean_cost": "Mean distance (m)",
        "nearest_mean_cost": "Mean distance to the nearest site (m)",
        "max_cost": "Longest distance (m)",
        "total_cost": "Total travel (m)",
    }

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        if bool(parameters.get("DEMAND")) == bool(parameters.get("DEMAND_FEATURES")):
            return False, "Give the demand either as a raster or as polygons or points."
        verdict: tuple[bool, str] = super().checkParameterValues(parameters, context)
        return verdict
