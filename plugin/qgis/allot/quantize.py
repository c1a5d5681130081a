"""The algorithm `allot:quantize`."""
from __future__ import annotations

from .algorithm import Algorithm


class Quantize(Algorithm):
    COMMAND = "quantize"
    TITLE = "Quantize to weighted points"
    TAGS = ["aggregate", "cluster", "demand points", "k-medians", "raster to points", "representative"]
    HELP = (
        "Finds weighted points that best stand for a raster, for example as demand points for a network analysis.\n"
        "Each point's <i>mass</i> is the demand to which it is the nearest. The error is the mean distance from the"
        " demand to the nearest point; four times as many points halve it.\n"
        "Needs Java 17 or later."
    )
    FIGURES = {"demand": "Demand", "error": "Mean distance to the nearest point (m)"}
