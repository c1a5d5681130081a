"""Hands QGIS layers to the command line as files that hold what the user sees."""
from __future__ import annotations

import math
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsRasterLayer,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsWkbTypes,
)

from . import enums
from .command import Failure

READ_DIRECTLY = {".tif", ".tiff", ".asc"}
OSM = (".pbf", ".osm", ".osm.gz", ".osm.bz2")


def features_file(
    source: QgsProcessingFeatureSource, stem: Path, context: QgsProcessingContext, feedback: QgsProcessingFeedback
) -> Path:
    """Always a copy: a layer's own file lacks its selection, filter, joins, unsaved edits and assigned CRS."""
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.fileEncoding = "UTF-8"
    if source.wkbType() == enums.NO_SHAPE:
        path, options.driverName = stem.with_suffix(".csv"), "CSV"
    else:
        path, options.driverName = stem.with_suffix(".gpkg"), "GPKG"
        # With the usual names, a user's own `fid` or `geom` column would clash.
        options.layerOptions = ["FID=allot_row", "GEOMETRY_NAME=allot_shape", "SPATIAL_INDEX=NO"]
    kind = QgsWkbTypes.linearType(source.wkbType())
    writer = QgsVectorFileWriter.create(
        str(path), source.fields(), kind, source.sourceCrs(), context.transformContext(), options
    )
    try:
        # Allot decides what to do with invalid shapes; QGIS would drop them or stop.
        for feature in source.getFeatures(QgsFeatureRequest(), enums.UNCHECKED):
            if feedback.isCanceled():
                raise Failure("Cancelled.")
            if feature.hasGeometry():
                shape = feature.geometry()
                shape.convertToStraightSegment()
                feature.setGeometry(shape)
            if writer.hasError() != QgsVectorFileWriter.WriterError.NoError or not writer.addFeature(feature):
                raise Failure(f"'{source.sourceName()}' could not be copied for Allot: {writer.errorMessage()}")
    finally:
        del writer  # closes the file
    return path


def osm_file(value: Any, context: QgsProcessingContext) -> Path | None:
    """The OpenStreetMap file behind a parameter's value, if there is one."""
    narrowed = False
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        narrowed = value.selectedFeaturesOnly or bool(getattr(value, "filterExpression", ""))
        value = value.source.staticValue()
    if isinstance(value, str) and context.project():
        value = context.getMapLayer(value) or next(iter(context.project().mapLayersByName(value)), value)
    source = value.source() if isinstance(value, QgsVectorLayer) else str(value)
    path = Path(source.split("|")[0])
    if not path.name.lower().endswith(OSM):
        return None
    if narrowed or "|subset=" in source:
        raise Failure(
            f"{path.name} is read whole, so a selection or filter cannot apply to it. Clear that, or export the streets"
            " as a layer of their own."
        )
    return path.absolute()


def refuse_project_no_data(layer: QgsRasterLayer, harmless_up_to: float = -math.inf) -> None:
    for band in range(1, layer.bandCount() + 1):
        if any(not values.max() <= harmless_up_to for values in layer.dataProvider().userNoDataValues(band)):
            raise Failure(
                f"'{layer.name()}' has an additional no-data value that only this project knows, and that would count"
                " as a value. Export the layer as a GeoTIFF with that no-data value and use that."
            )


def raster_file(layer: QgsRasterLayer, stem: Path, feedback: QgsProcessingFeedback, with_crs: bool) -> Path:
    """The layer's own file if Allot can use it, or else a copy as GeoTIFF with the same pixels.

    `with_crs` asks for a file that has the CRS assigned in the project.
    """
    if layer.providerType() != "gdal":
        raise Failure(f"'{layer.name()}' is not a raster file. Export it as a GeoTIFF and use that.")
    source = Path(layer.source())
    if source.suffix.lower() in READ_DIRECTLY and source.is_file() and not with_crs:
        return source.absolute()
    copy = stem.with_suffix(".tif")
    try:
        written = gdal.Translate(
            str(copy),
            layer.source(),
            outputSRS=crs_text(layer.crs()) if with_crs else None,
            creationOptions=["TILED=YES", "COMPRESS=DEFLATE", "BIGTIFF=IF_SAFER"],
            callback=lambda *_: not feedback.isCanceled(),
        )
    except RuntimeError:  # another plugin may have switched GDAL to exceptions
        written = None
    if written is None:
        raise Failure(f"'{layer.name()}' could not be copied as a GeoTIFF: {gdal.GetLastErrorMsg()}")
    return copy


def crs_text(crs: QgsCoordinateReferenceSystem) -> str:
    """A code or, failing that, the dialect of WKT that Allot reads."""
    if crs.authid().startswith("EPSG:"):
        return str(crs.authid())
    return str(crs.toWkt(enums.GDAL_WKT))
