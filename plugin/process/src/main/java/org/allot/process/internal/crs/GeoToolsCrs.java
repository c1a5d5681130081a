package org.allot.process.internal.crs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.allot.process.internal.crs.datum.DatumShift;
import org.allot.process.internal.crs.definition.CrsDefinition;
import org.allot.process.internal.crs.definition.Graticule;
import org.allot.process.internal.crs.definition.GridParameter;
import org.allot.process.internal.crs.definition.MapGrid;
import org.allot.process.internal.crs.definition.WktNode;
import org.allot.process.internal.crs.projection.Chart;
import org.allot.process.internal.crs.projection.Charts;
import org.allot.process.internal.crs.projection.GeoToolsChart;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.IdentifiedObject;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.operation.Conversion;
import org.geotools.referencing.AbstractIdentifiedObject;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.crs.DefaultProjectedCRS;
import org.locationtech.jts.geom.Coordinate;

/**
 * Goes between WKT and the CRS objects that layers and hosts carry. An object made here keeps its WKT in its remarks,
 * so that what is computed and written is what the file said, and not what GeoTools made of it.
 */
final class GeoToolsCrs {
    private static final String STATED = "Stated as ";

    private GeoToolsCrs() {}

    /** @throws IllegalArgumentException with the reason, if Allot cannot place it */
    static CoordinateReferenceSystem of(WktNode wkt) {
        CrsDefinition definition = CrsDefinition.read(wkt);
        String remarks = STATED + (isEsri(wkt) ? wkt : definition.wkt());
        MapGrid grid = definition.grid();
        try {
            if (grid == null) {
                GeographicCRS crs =
                        (GeographicCRS) CRS.parseWKT(spelt(definition).toString());
                return new DefaultGeographicCRS(names(crs, remarks), crs.getDatum(), crs.getCoordinateSystem());
            }
            return projected(definition, grid, remarks);
        } catch (FactoryException e) {
            throw new IllegalArgumentException("its numbers are out of range", e);
        }
    }

    /** WKT 1 that GDAL reads as Allot does. Esri's stays as it is if it can, since PROJ knows all its names. */
    static WktNode wkt(CoordinateReferenceSystem crs) {
        CrsDefinition definition = definition(crs);
        MapGrid grid = definition.grid();
        Graticule listed = DatumShift.forGdal(definition.graticule());
        // Esri's dialect can state no shift and no turned axes, and PROJ misreads it on other meridians.
        boolean esriWillDo =
                listed.toWgs84().isEmpty() && listed.primeMeridian() == 0 && (grid == null || grid.isEastNorth());
        return esri(crs)
                .filter(text -> esriWillDo && !text.toString().contains("false_easting")) // Else only half Esri's.
                .orElseGet(() -> new CrsDefinition(definition.name(), definition.code(), listed, grid).wkt());
    }

    /** The text that the CRS came from, if that was in Esri's dialect and whole. */
    static Optional<WktNode> esri(CoordinateReferenceSystem crs) {
        return stated(crs).filter(GeoToolsCrs::isEsri);
    }

    /** PROJ misreads Esri's projections without their false origin, even if that is 0. */
    private static boolean isEsri(WktNode wkt) {
        WktNode base = wkt.find("GEOGCS").orElse(wkt);
        boolean whole = wkt.is("GEOGCS")
                || wkt.all("PARAMETER").stream()
                                .filter(parameter -> parameter.text(0).matches("(?i)false_(easting|northing)"))
                                .count()
                        == 2;
        return base.is("GEOGCS") && base.text(0).startsWith("GCS_") && whole;
    }

    static CrsDefinition definition(CoordinateReferenceSystem crs) {
        // Unlike toWKT, toString accepts a CRS that strict WKT 1 cannot express.
        return CrsDefinition.read(stated(crs).orElseGet(() -> WktNode.parse(crs.toString())));
    }

    private static Optional<WktNode> stated(CoordinateReferenceSystem crs) {
        String remarks = String.valueOf(crs.getRemarks());
        return remarks.startsWith(STATED)
                ? Optional.of(WktNode.parse(remarks.substring(STATED.length())))
                : Optional.empty();
    }

    /** With GeoTools' own projection if that gives the same positions, since a host can then match and store it. */
    private static ProjectedCRS projected(CrsDefinition definition, MapGrid grid, String remarks)
            throws FactoryException {
        Chart chart = Charts.of(definition);
        WktNode wkt = spelt(definition);
        Optional<ProjectedCRS> own = parse(wkt).filter(crs -> agrees(crs, definition, grid, chart));
        if (own.isPresent()) {
            ProjectedCRS crs = own.get();
            Conversion conversion = crs.getConversionFromBase();
            return new DefaultProjectedCRS(
                    names(crs, remarks),
                    conversion,
                    crs.getBaseCRS(),
                    conversion.getMathTransform(),
                    crs.getCoordinateSystem());
        }
        // Any projection will do to have the names, the base and the axes read.
        ProjectedCRS shell = (ProjectedCRS) CRS.parseWKT(
                projectedBy(wkt.without("PARAMETER"), "Mercator_1SP").toString());
        return new DefaultProjectedCRS(
                names(shell, remarks),
                shell.getBaseCRS(),
                new ChartTransform(definition, grid, chart),
                shell.getCoordinateSystem());
    }

    private static Optional<ProjectedCRS> parse(WktNode wkt) {
        try {
            return Optional.of((ProjectedCRS) CRS.parseWKT(wkt.toString()));
        } catch (FactoryException | IllegalArgumentException | AssertionError e) {
            return Optional.empty();
        }
    }

    private static boolean agrees(ProjectedCRS crs, CrsDefinition definition, MapGrid grid, Chart chart) {
        Graticule graticule = definition.graticule();
        double origin = grid.get(GridParameter.LATITUDE);
        Coordinate probe = new Coordinate(Charts.middle(definition) + 1, origin + (origin > 0 ? -5 : 5));
        double unit = graticule.degreesPerUnit();
        Coordinate found = new GeoToolsChart(crs.getConversionFromBase().getMathTransform())
                .fromDegrees(new Coordinate((probe.x - graticule.primeMeridian()) / unit, probe.y / unit));
        return found.distance(chart.fromDegrees(probe)) < 0.01;
    }

    /** In GeoTools' dialect, which has the prime meridian in the CRS's unit, and wants shift and code together. */
    private static WktNode spelt(CrsDefinition definition) {
        Graticule graticule = definition.graticule();
        WktNode wkt = definition.wkt();
        WktNode datum = (wkt.is("GEOGCS") ? wkt : wkt.get("GEOGCS")).get("DATUM");
        if (!graticule.toWgs84().isEmpty()) {
            wkt = wkt.replacing(datum.without("TOWGS84")
                    .with(List.of(WktNode.of("TOWGS84", graticule.toWgs84().toArray()))));
        }
        if (graticule.primeMeridian() != 0) {
            wkt = wkt.replacing(
                    WktNode.of("PRIMEM", "unnamed", graticule.primeMeridian() / graticule.degreesPerUnit()));
        }
        MapGrid grid = definition.grid();
        return grid == null ? wkt : projectedBy(wkt, GeoToolsChart.name(grid.method()));
    }

    private static WktNode projectedBy(WktNode wkt, String method) {
        return wkt.replacing(WktNode.of("PROJECTION", method));
    }

    private static Map<String, Object> names(IdentifiedObject object, String remarks) {
        Map<String, Object> names = new HashMap<>(AbstractIdentifiedObject.getProperties(object));
        names.put(IdentifiedObject.REMARKS_KEY, remarks);
        return names;
    }
}
