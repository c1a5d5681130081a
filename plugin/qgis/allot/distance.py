"""The algorithm `allot:distance`."""
from __future__ import annotations

from .algorithm import Algorithm


class TransportDistance(Algorithm):
    COMMAND = "distance"
    TITLE = "Transport distance"
    TAGS = ["change", "compare", "earth mover", "emd", "similarity", "wasserstein"]
    HELP = (
        "Measures the Wasserstein-1 or earth mover's distance from the demand to points or to a second raster: the"
        " least mean travel that turns one into the other, when both are scaled to mass one.\n"
        "A second raster is replaced by weighted points, which causes the error bound. Rasters on the same grid first"
        " lose the mass that they have in common, which makes the bound much tighter.\n"
        "Needs Java 17 or later."
    )
    EITHER = {
        **Algorithm.EITHER,
        ("OTHER", "SITES"): "Give either a second raster or points.",
    }
    FIGURES = {"distance": "Distance (m)", "error_bound": "Error bound (m)"}
