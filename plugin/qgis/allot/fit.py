"""The algorithm `allot:fit`."""
from __future__ import annotations

from .algorithm import Algorithm


class GoodnessOfFit(Algorithm):
    COMMAND = "fit"
    TITLE = "Goodness of fit"
    TAGS = ["cluster", "density", "monte carlo", "point pattern", "sample", "test", "wasserstein"]
    HELP = (
        "Tests whether points, such as cases of a disease, follow a density, such as the population.\n"
        "Each point gets an equal share of the density. Where the points fit, the cells are round. A bundle of long"
        " cells leads from where there are too many points to where there are too few.\n"
        "The p-value is the share of true samples that lie at least as far from the density. It assumes independent"
        " points, and a density that was not fitted to them.\n"
        "Needs Java 17 or later."
    )
    FIGURES = {
        "distance": "Distance from the density (m)",
        "simulated_median": "Distance of a typical true sample (m)",
        "p_value": "p-value",
    }
