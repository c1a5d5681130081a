"""From a command's declared options to the parameters of its dialog."""
from __future__ import annotations

from . import inputs, options, output
from .declaration import Declaration, declarations
from .options import Option

BY_KIND: dict[str, type[Option]] = {
    "WHOLE": options.Count,
    "BAND": options.Bands,
    "SWITCH": options.Switch,
    "CHOICE": options.Choice,
    "FIELD": options.Field,
    "CRS": options.Crs,
    "RASTER": inputs.Raster,
    "FEATURES": inputs.Features,
    "LAYER_OUTPUT": output.LayerOutput,
    "RASTER_OUTPUT": output.RasterOutput,
    "PAGE_OUTPUT": output.HtmlOutput,
}
BY_NAME: dict[str, type[Option]] = {"STYLE": output.Style, "STREETS": inputs.Streets}


def of(command: str) -> list[Option]:
    """In the dialog's order: common ones first, and a layer's fields after it. The file arguments keep that order."""
    declared = declarations(command)
    places = {option.name: place for place, option in enumerate(declared)}

    def place(option: Declaration) -> tuple[bool, int]:
        return option.advanced, places[option.parents[0] if option.kind == "FIELD" else option.name]

    return [_parameter(option) for option in sorted(declared, key=place)]


def _parameter(option: Declaration) -> Option:
    return BY_NAME.get(option.name, BY_KIND.get(option.kind, options.Text))(option)
