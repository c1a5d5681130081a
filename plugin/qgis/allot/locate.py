"""The algorithm `allot:locate`."""
from __future__ import annotations

from typing import Any

from .algorithm import Algorithm
from .figures import COST
from .job import Job
from .zones import ServiceZones


class LocateSites(Algorithm):
    COMMAND = "locate"
    TITLE = "Locate new sites"
    TAGS = ["facility", "location", "allocation", "median", "school", "site selection", "siting"]
    HELP = (
        "Places new sites where they save most travel, and draws the zones of all sites. Existing sites stay where"
        " they are; there need not be any. Rules and travel are those of <i>Service zones</i>. With a limit on"
        " travel, each unit of unserved demand costs that limit, so new sites go where people are left out.\n"
        "It can also choose sites to close, or add sites until a share of the demand is served."
        " To close sites without adding any, clear <i>Number of new sites</i>.\n"
        "New sites stay inside the study area. With <i>Candidates</i> they take only those plots.\n"
        "The optimum is local: another <i>Seed</i> or more <i>Starting layouts</i> may find a better one. In the"
        " result, <i>new</i> is 1 for the new sites, and <i>closed</i> for those that close.\n"
        "Needs Java 17 or later."
    )
    FIGURES = {
        "before_served": "Demand served before",
        "before_mean_cost": f"Mean travel before ({COST})",
        "before_total_cost": f"Total travel before ({COST})",
        "new_sites": "New sites",
        "closed_sites": "Sites that close",
        **ServiceZones.FIGURES,
    }

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        super().initAlgorithm(config)
        self.parameterDefinition("NEW").setDefaultValue(1)

    def complete(self, job: Job) -> None:
        """The default of one new site gives way to another question. The dialog sends it even if nobody chose it."""
        given = job.parameters.get("NEW")
        if ("--close" in job.flags and not given) or ("--until" in job.flags and given in (None, 1)):
            job.flags.pop("--new", None)
        elif not {"--new", "--until", "--close"} & job.flags.keys():
            job.flags["--new"] = "1"
