"""The algorithm `allot:zones`."""
from __future__ import annotations

from .algorithm import Algorithm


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
    FIGURES = {
        "demand": "Demand",
        "served": "Demand served",
        "unserved": "Demand unserved",
        "mean_cost": "Mean distance (m)",
        "nearest_mean_cost": "Mean distance to the nearest site (m)",
        "max_cost": "Longest distance (m)",
        "total_cost": "Total travel (m)",
    }
