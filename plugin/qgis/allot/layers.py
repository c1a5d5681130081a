"""Hands QGIS layers to the command line as files that hold what the user sees."""
from __future__ import annotations

from pathlib import Path

from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeedback,
    QgsRasterLayer,
    QgsVectorFileWriter,
    QgsWkbTypes,
)

from .command import Failure

READ_DIRECTLY = {".tif", ".tiff", ".asc"}


def features_file(
    source: QgsProcessingFeatureSource, stem: Path, context: QgsProcessingContext, feedback: QgsProcessingFeedback
) -> Path:
    """Always a copy: a layer's own file lacks its selection, filter, joins, unsaved edits and assigned CRS."""
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.fileEncoding = "UTF-8"
    if source.wkbType() == QgsWkbTypes.Type.NoGeometry:
        path, options.driverName = stem.with_suffix(".csv"), "CSV"
    else:
        path, options.driverName = stem.with_suffix(".gpkg"), "GPKG"
        # With the usual names, a user's own `fid` or `geom` column would clash.
        options.layerOptions = ["FID=allot_row", "GEOMETRY_NAME=allot_shape", "SPATIAL_INDEX=NO"]
    kind = QgsWkbTypes.linearType(source.wkbType())
    writer = QgsVectorFileWriter.create(
        str(path), source.fields(), kind, source.sourceCrs(), context.transformContext(), options
    )
    # Allot decides what to do with invalid shapes; QGIS would drop them or stop.
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    try:
        for feature in source.getFeatures(QgsFeatureRequest(), unchecked):
            if feedback.isCanceled():
                raise Failure("Cancelled.")
            if feature.hasGeometry():
                shape = feature.geometry()
                shape.convertToStraightSegment()
                feature.setGeometry(shape)
            if writer.hasError() or not writer.addFeature(feature):
                raise Failure(f"'{source.sourceName()}' could not be copied for Allot: {writer.errorMessage()}")
    finally:
        del writer  # closes the file
    return path


def raster_file(layer: QgsRasterLayer, stem: Path, feedback: QgsProcessingFeedback) -> Path:
    """The layer's own file if Allot reads that format, or else a copy as GeoTIFF with the same pixels."""
    if layer.providerType() != "gdal":
        raise Failure(f"'{layer.name()}' is not a raster file. Export it as a GeoTIFF and use that.")
    for band in range(1, layer.bandCount() + 1):
        if any(not values.max() <= 0 for values in layer.dataProvider().userNoDataValues(band)):
            raise Failure(
                f"'{layer.name()}' has an additional no-data value that only this project knows, and that would count"
                " as demand. Export the layer as a GeoTIFF with that no-data value and use that."
            )
    source = Path(layer.source())
    if source.suffix.lower() in READ_DIRECTLY and source.is_file():
        return source.absolute()
    copy = stem.with_suffix(".tif")
    try:
        written = gdal.Translate(
            str(copy),
            layer.source(),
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
    return str(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT1_GDAL))
