"""The algorithm `allot:zones`."""
from __future__ import annotations

from .algorithm import Algorithm
from .figures import COST


class ServiceZones(Algorithm):
    COMMAND = "zones"
    TITLE = "Service zones"
    TAGS = ["accessibility", "allocation", "capacity", "catchment", "district", "hospital", "school", "territory",
            "travel time", "voronoi"]
    HELP = (
        "Draws one zone for each site, so that loads respect capacity and total travel is as small as possible.\n"
        "Give the demand as a raster of counts, or as polygons or points with a demand field.\n"
        "Travel is in straight lines, in metres. With <i>Streets</i>, which may be an OpenStreetMap file, or with"
        " friction or land cover among the advanced parameters, it is in minutes.\n"
        "<b>Share</b> divides all demand in proportion to capacity, which may be in any unit, such as beds or staff."
        " <i>Slack</i>, such as 10%, lets loads stray from their share for shorter trips.\n"
        "<b>At most</b> takes capacity as a ceiling, in the unit of the demand. Where capacity is short, the demand"
        " that is cheapest to serve is served. With a limit, such as 2km or 30min, nobody travels farther.\n"
        "<b>Nearest</b> sends everyone to the nearest site, and shows the loads that follow.\n"
        "In the result, <i>load</i> is demand over capacity and <i>mean_cost</i> the mean travel. <i>saving</i> is"
        " the travel saved if the site took one more unit of demand: it shows where capacity is worth adding.\n"
        "Needs Java 17 or later."
    )
    FIGURES = {
        "demand": "Demand",
        "served": "Demand served",
        "unserved": "Demand unserved",
        "unreachable": "Demand that can reach no site",
        "mean_cost": f"Mean travel ({COST})",
        "nearest_mean_cost": f"Mean travel to the nearest site ({COST})",
        "max_cost": f"Longest travel ({COST})",
        "total_cost": f"Total travel ({COST})",
        "gap": "Gap to the least possible travel",
        "lower_bound": f"Mean travel if units could be split ({COST})",
        "moved": "Demand that changes site",
        "current_mean_cost": f"Mean travel in the current zones ({COST})",
        **{f"within_{number}": f"Demand served within limit {number}" for number in (1, 2, 3)},
    }
