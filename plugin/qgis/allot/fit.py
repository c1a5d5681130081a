"""The algorithm `allot:fit`."""
from __future__ import annotations

from .algorithm import Algorithm
from .options import Count, Features
from .output import LayerOutput, Style
from .parameters import DEMAND, SEED, TABLES, pick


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
    OPTIONS = [
        *DEMAND,
        Features("SITES", "Sample", "Points, or a table with coordinates.", types=[TABLES]),
        Count("SIMULATIONS", "Simulations", "True samples to draw for the p-value; 0 for none.", least=0, default=199),
        *pick("ID", "SKIP_INVALID", "X", "Y", "SWAP_AXES", "SITES_CRS", "DEMAND_SCALE", "AREA", "AREA_CRS"),
        *pick("TOLERANCE", "THREADS"),
        SEED,
        Style("STYLE", "Colour cells by", "How the result is drawn when it is loaded.", labels={
            "zones_by_elongation": "Elongation",
            "zones_by_distance": "Mean distance",
        }),
        LayerOutput("OUTPUT", "Cells", "One polygon for each point, with its elongation and direction."),
        *pick("REPORT"),
    ]
    FIGURES = {
        "distance": "Distance from the density (m)",
        "simulated_median": "Distance of a typical true sample (m)",
        "p_value": "p-value",
    }
