"""The algorithm `allot:locate`."""
from __future__ import annotations

from .algorithm import Algorithm
from .options import Count, Crs, Features, Switch, Text
from .output import LayerOutput, Style
from .parameters import DEMAND, POINTS, RULES, SEED, SITES, TABLES, pick
from .zones import ServiceZones


class LocateSites(Algorithm):
    COMMAND = "locate"
    TITLE = "Locate new sites"
    TAGS = ["facility", "location", "allocation", "median", "school", "site selection", "siting"]
    HELP = (
        "Places new sites where they save most travel, and draws the zones of all sites. Existing sites stay where"
        " they are; there need not be any. The rules are those of <i>Service zones</i>. With a <i>Maximum distance</i>,"
        " each unit of unserved demand costs that distance, so new sites go where people are left out.\n"
        "New sites stay inside the study area. With <i>Candidates</i> they take only those plots.\n"
        "The optimum is local: another <i>Seed</i> or more <i>Starting layouts</i> may find a better one. In the"
        " result, <i>new</i> is 1 for the new sites.\n"
        "Needs Java 17 or later."
    )
    OPTIONS = [
        *DEMAND,
        Features("SITES", "Existing sites", "They stay where they are.", types=[TABLES], optional=True),
        *(option for option in SITES if option.name != "SITES"),
        Count("NEW", "Number of new sites", "How many sites to add.", default=1),
        Text("NEW_CAPACITY", "Capacity of each new site", "The median of the existing sites if empty."),
        Features("CANDIDATES", "Candidates", "Points or outlines of the only plots that new sites may take.",
                 types=[TABLES], optional=True, by_flag=True),
        Crs("CANDIDATES_CRS", "CRS of the candidates", "If the layer has none, or a wrong one.", True),
        Switch("SWAP_CANDIDATES", "Swap the candidates' x and y", "If their northing or latitude is first.", True),
        *RULES,
        Count("STARTS", "Starting layouts", "More take longer and may find a better layout; 4 if not set.", True),
        SEED,
        Style("STYLE", "Colour zones by", "How the result is drawn when it is loaded.", labels={
            "zones_by_new": "New or existing",
            "zones_by_site": "Site",
            "zones_by_distance": "Mean distance",
        }),
        *pick("OUTPUT"),
        LayerOutput("NEW_SITES", "New sites", "As points.", layer="new_sites", geometry=POINTS, optional=True),
        *pick("UNSERVED", "REPORT"),
    ]
    FIGURES = {
        "before_served": "Demand served before",
        "before_mean_cost": "Mean distance before (m)",
        "before_total_cost": "Total travel before (m)",
        **ServiceZones.FIGURES,
    }
