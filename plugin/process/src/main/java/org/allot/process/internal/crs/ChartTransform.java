package org.allot.process.internal.crs;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.allot.process.internal.crs.definition.CrsDefinition;
import org.allot.process.internal.crs.definition.Graticule;
import org.allot.process.internal.crs.definition.MapGrid;
import org.allot.process.internal.crs.definition.WktNode;
import org.allot.process.internal.crs.projection.Chart;
import org.geotools.api.parameter.ParameterDescriptor;
import org.geotools.api.parameter.ParameterDescriptorGroup;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.parameter.DefaultParameterDescriptor;
import org.geotools.parameter.DefaultParameterDescriptorGroup;
import org.geotools.referencing.operation.transform.AbstractMathTransform;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Lends GeoTools a projection that it lacks or gets wrong, so that a host can reproject and describe the results. */
final class ChartTransform extends AbstractMathTransform {
    private final CrsDefinition definition;
    private final MapGrid grid;
    private final Chart chart;

    ChartTransform(CrsDefinition definition, MapGrid grid, Chart chart) {
        this.definition = definition;
        this.grid = grid;
        this.chart = chart;
    }

    @Override
    public int getSourceDimensions() {
        return 2;
    }

    @Override
    public int getTargetDimensions() {
        return 2;
    }

    @Override
    public ParameterDescriptorGroup getParameterDescriptors() {
        return new DefaultParameterDescriptorGroup(
                grid.method().wktName(),
                definition.wkt().all("PARAMETER").stream()
                        .map(ChartTransform::descriptor)
                        .toArray(ParameterDescriptor[]::new));
    }

    @Override
    public ParameterValueGroup getParameterValues() {
        return getParameterDescriptors().createValue();
    }

    @Override
    public void transform(double[] from, int fromAt, double[] to, int toAt, int count) {
        Graticule base = definition.graticule();
        double unit = base.degreesPerUnit();
        each(
                point -> chart.fromDegrees(new Coordinate(point.x * unit + base.primeMeridian(), point.y * unit)),
                from,
                fromAt,
                to,
                toAt,
                count);
    }

    @Override
    public MathTransform inverse() {
        return new Inverse() {
            @Override
            public void transform(double[] from, int fromAt, double[] to, int toAt, int count) {
                each(ChartTransform.this::toBase, from, fromAt, to, toAt, count);
            }
        };
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ChartTransform that
                && grid.equals(that.grid)
                && definition.graticule().equals(that.definition.graticule());
    }

    @Override
    public int hashCode() {
        return grid.hashCode();
    }

    private Coordinate toBase(Coordinate point) {
        Graticule base = definition.graticule();
        Coordinate degrees = chart.toDegrees(point);
        return new Coordinate(
                (degrees.x - base.primeMeridian()) / base.degreesPerUnit(), degrees.y / base.degreesPerUnit());
    }

    private static void each(
            UnaryOperator<Coordinate> map, double[] from, int fromAt, double[] to, int toAt, int count) {
        double[] points = Arrays.copyOfRange(from, fromAt, fromAt + 2 * count); // The two ranges may overlap.
        for (int i = 0; i < points.length; i += 2) {
            Coordinate image = map.apply(new Coordinate(points[i], points[i + 1]));
            to[toAt + i] = image.x;
            to[toAt + i + 1] = image.y;
        }
    }

    private static ParameterDescriptor<Double> descriptor(WktNode parameter) {
        return new DefaultParameterDescriptor<>(parameter.text(0), Double.class, null, parameter.number(1));
    }
}
