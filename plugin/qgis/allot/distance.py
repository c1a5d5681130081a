"""The algorithm `allot:distance`."""
from __future__ import annotations

from .algorithm import Algorithm
from .options import Band, Count, Crs, Features, Field, Raster, Text
from .parameters import DEMAND, SEED, TABLES, pick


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
    OPTIONS = [
        *DEMAND,
        Raster("OTHER", "Second raster", "In any CRS, on any grid.", optional=True, crs_flag="--other-crs"),
        Features("SITES", "Or points", "Points, or a table with coordinates.", types=[TABLES], optional=True),
        Field("MASS", "Mass field", "Without it all points weigh the same.", layer="SITES"),
        Text("DEFAULT_MASS", "Default mass", "For points whose mass is empty.", True),
        Count("POINTS", "Points for the second raster", "Four times as many halve the error bound; 1000 if not set."),
        Band("OTHER_BAND", "Band of the second raster", "Needed if it has several.", True, raster="OTHER"),
        Crs("OTHER_CRS", "CRS of the second raster", "If the layer has none, or a wrong one.", True),
        *pick("ID", "SKIP_INVALID", "X", "Y", "SWAP_AXES", "SITES_CRS", "DEMAND_SCALE", "AREA", "AREA_CRS"),
        *pick("TOLERANCE", "THREADS"),
        SEED,
    ]
    EITHER = {
        **Algorithm.EITHER,
        ("OTHER", "SITES"): "Give either a second raster or points.",
    }
    FIGURES = {"distance": "Distance (m)", "error_bound": "Error bound (m)"}
