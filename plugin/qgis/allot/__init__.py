"""Allot for QGIS: a Processing provider that runs Allot's command line."""
from typing import Any


def classFactory(iface: Any) -> Any:
    # Imported late, so that the modules that run Java can be used without QGIS.
    from .provider import Plugin

    return Plugin()
