"""From a command's declared options to the parameters of its dialog."""
from __future__ import annotations

from . import options
from .declaration import Declaration, declarations
from .options import Option
from .output import LayerOutput, Style

BY_KIND: dict[str, type[Option]] = {
    "WHOLE": options.Count,
    "BAND": options.Band,
    "SWITCH": options.Switch,
    "CHOICE": options.Choice,
    "FIELD": options.Field,
    "CRS": options.Crs,
    "RASTER": options.Raster,
    "FEATURES": options.Features,
    "LAYER_OUTPUT": LayerOutput,
    "RASTER_OUTPUT": options.RasterOutput,
    "PAGE_OUTPUT": options.HtmlOutput,
}


def of(command: str) -> list[Option]:
    """In the dialog's order, where a layer's fields follow it. That is also the order of the file arguments."""
    declared = declarations(command)
    places = {option.name: place for place, option in enumerate(declared)}

    def place(option: Declaration) -> int:
        return places[option.parents[0] if option.kind == "FIELD" else option.name]

    return [_parameter(option) for option in sorted(declared, key=place)]


def _parameter(option: Declaration) -> Option:
    return Style(option) if option.name == "STYLE" else BY_KIND.get(option.kind, options.Text)(option)
