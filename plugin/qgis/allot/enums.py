"""The constants that QGIS 3.30 and 3.36 moved into `Qgis`. Qt 6 needs each with its enum's name, as it is here."""
from __future__ import annotations

from qgis import core
from qgis.core import Qgis

if hasattr(Qgis, "ProcessingSourceType"):
    POINTS = Qgis.ProcessingSourceType.VectorPoint
    LINES = Qgis.ProcessingSourceType.VectorLine
    POLYGONS = Qgis.ProcessingSourceType.VectorPolygon
    ANY_SHAPE = Qgis.ProcessingSourceType.VectorAnyGeometry
    ANY_TABLE = Qgis.ProcessingSourceType.Vector
    ADVANCED = Qgis.ProcessingParameterFlag.Advanced
    UNCHECKED = Qgis.ProcessingFeatureSourceFlag.SkipGeometryValidityChecks
    GDAL_WKT = Qgis.CrsWktVariant.Wkt1Gdal
    NO_SHAPE = Qgis.WkbType.NoGeometry
    POINT_SHAPE = Qgis.GeometryType.Point
else:
    POINTS = core.QgsProcessing.SourceType.TypeVectorPoint
    LINES = core.QgsProcessing.SourceType.TypeVectorLine
    POLYGONS = core.QgsProcessing.SourceType.TypeVectorPolygon
    ANY_SHAPE = core.QgsProcessing.SourceType.TypeVectorAnyGeometry
    ANY_TABLE = core.QgsProcessing.SourceType.TypeVector
    ADVANCED = core.QgsProcessingParameterDefinition.Flag.FlagAdvanced
    UNCHECKED = core.QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    GDAL_WKT = core.QgsCoordinateReferenceSystem.WktVariant.WKT1_GDAL
    # These two moved in 3.30 already; the bare names hold before and after.
    NO_SHAPE = core.QgsWkbTypes.NoGeometry
    POINT_SHAPE = core.QgsWkbTypes.PointGeometry

SHAPES = {"POINTS": POINTS, "LINES": LINES, "POLYGONS": POLYGONS}
