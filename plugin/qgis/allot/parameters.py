"""The parameters from which the algorithms choose."""
from __future__ import annotations

from qgis.core import QgsProcessing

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

SEED = Count("SEED", "Seed", "Fixes every random choice; 1 if not set.", True, least=0)


def pick(*names: str) -> list[Option]:
    by_name = {option.name: option for option in DEMAND + SITES + RULES + OUTPUTS}
    return [by_name[name] for name in names]
