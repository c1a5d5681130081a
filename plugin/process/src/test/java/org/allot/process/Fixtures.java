package org.allot.process;

import java.awt.Point;
import java.awt.image.DataBuffer;
import java.awt.image.PixelInterleavedSampleModel;
import java.awt.image.RenderedImage;
import java.awt.image.SampleModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import javax.media.jai.PlanarImage;
import javax.media.jai.TiledImage;
import org.allot.process.internal.crs.CrsCodes;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.metadata.spatial.PixelOrientation;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.GridCoverageFactory;
import org.geotools.coverage.grid.GridEnvelope2D;
import org.geotools.coverage.grid.GridGeometry2D;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.referencing.operation.transform.AffineTransform2D;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Small rasters and layers for tests. */
public final class Fixtures {
    /** The south-west corner of {@link #square()}, on the central meridian of UTM zone 32 near 52 degrees north. */
    public static final double WEST = 500_000;

    public static final double SOUTH = 5_800_000;
    public static final String UTM = "EPSG:32632";

    private Fixtures() {}

    /** A raster in the making, with tiles that do not divide its size. */
    public static final class Raster {
        private final int width;
        private final int height;
        private final List<DoubleBinaryOperator> bands = new ArrayList<>();
        private final Map<String, Object> properties = new HashMap<>();
        private CoordinateReferenceSystem crs = CrsCodes.parse(UTM);
        private AffineTransform2D pixelToMap;
        private Point origin = new Point();
        private int type = DataBuffer.TYPE_DOUBLE;

        private Raster(int width, int height, DoubleBinaryOperator valueOfColumnAndRow) {
            this.width = width;
            this.height = height;
            bands.add(valueOfColumnAndRow);
            pixelToMap = new AffineTransform2D(100, 0, 0, -100, WEST, SOUTH + 100 * height);
        }

        public Raster at(String code, double west, double north, double size) {
            return at(CrsCodes.parse(code), new AffineTransform2D(size, 0, 0, -size, west, north));
        }

        public Raster at(CoordinateReferenceSystem crs, AffineTransform2D pixelToMap) {
            this.pixelToMap = pixelToMap;
            return labelled(crs);
        }

        public Raster labelled(CoordinateReferenceSystem crs) {
            this.crs = crs;
            return this;
        }

        public Raster band(DoubleBinaryOperator values) {
            bands.add(values);
            return this;
        }

        public Raster property(String name, Object value) {
            properties.put(name, value);
            return this;
        }

        public Raster type(int dataBufferType) {
            type = dataBufferType;
            return this;
        }

        public Raster origin(int x, int y) {
            origin = new Point(x, y);
            return this;
        }

        public GridCoverage2D build() {
            AffineTransform2D t = pixelToMap;
            GridGeometry2D grid = new GridGeometry2D(
                    new GridEnvelope2D(origin.x, origin.y, width, height),
                    PixelOrientation.UPPER_LEFT,
                    new AffineTransform2D(
                            t.getScaleX(),
                            t.getShearY(),
                            t.getShearX(),
                            t.getScaleY(),
                            t.getTranslateX() - t.getScaleX() * origin.x - t.getShearX() * origin.y,
                            t.getTranslateY() - t.getShearY() * origin.x - t.getScaleY() * origin.y),
                    crs,
                    null);
            return new GridCoverageFactory().create("demand", image(), grid, null, null, properties);
        }

        private RenderedImage image() {
            int count = bands.size();
            SampleModel tile = new PixelInterleavedSampleModel(
                    type, 7, 4, count, 7 * count, IntStream.range(0, count).toArray());
            TiledImage image =
                    new TiledImage(origin.x, origin.y, width, height, 0, 0, tile, PlanarImage.createColorModel(tile));
            for (int band = 0; band < count; band++) {
                for (int i = 0; i < width * height; i++) {
                    int column = i % width;
                    int row = i / width;
                    image.setSample(
                            origin.x + column,
                            origin.y + row,
                            band,
                            bands.get(band).applyAsDouble(column, row));
                }
            }
            return image;
        }
    }

    /** With pixels of 100 m from {@link #WEST} and {@link #SOUTH}, unless moved. */
    public static Raster raster(int width, int height, DoubleBinaryOperator valueOfColumnAndRow) {
        return new Raster(width, height, valueOfColumnAndRow);
    }

    /** One square kilometre with one person in each of its 100 pixels. */
    public static GridCoverage2D square() {
        return raster(10, 10, (column, row) -> 1).build();
    }

    /** A point so many metres from the corner of {@link #square()}. */
    public static String at(double east, double north) {
        return point(WEST + east, SOUTH + north);
    }

    public static String point(double x, double y) {
        return "POINT (" + x + " " + y + ")";
    }

    public static String box(double west, double south, double east, double north) {
        return "POLYGON " + "(" + ring(west, south, east, north) + ")";
    }

    public static String ring(double west, double south, double east, double north) {
        return "(W S, E S, E N, W N, W S)"
                .replace("W ", west + " ")
                .replace("E ", east + " ")
                .replace(" S", " " + south)
                .replace(" N", " " + north);
    }

    public static List<Object> row(Object... wktThenValues) {
        return Arrays.asList(wktThenValues);
    }

    /** Two sites on {@link #square()} with capacities 30 and 10 in "places", and IDs in "code". */
    public static SimpleFeatureCollection twoSites() {
        return layer(UTM, "places code", row(at(250, 500), 30, "007"), row(at(750, 500), 10, "010"));
    }

    public static SimpleFeatureCollection shapes(String code, String... wkt) {
        return layer(code, "", Arrays.stream(wkt).map(shape -> row(shape)).toArray(List<?>[]::new));
    }

    public static SimpleFeatureCollection layer(String code, String attributes, List<?>... rows) {
        return layerIn(code == null ? null : CrsCodes.parse(code), attributes, rows);
    }

    /** Each attribute takes the type of its first value. */
    public static SimpleFeatureCollection layerIn(CoordinateReferenceSystem crs, String attributes, List<?>... rows) {
        SimpleFeatureTypeBuilder builder = new SimpleFeatureTypeBuilder();
        builder.setName("input");
        builder.setCRS(crs);
        builder.add("shape", Geometry.class);
        String[] names = attributes.isEmpty() ? new String[0] : attributes.split(" ", -1);
        for (int i = 0; i < names.length; i++) {
            builder.add(
                    names[i],
                    rows.length == 0 ? String.class : rows[0].get(i + 1).getClass());
        }
        SimpleFeatureType type = builder.buildFeatureType();
        List<SimpleFeature> features = new ArrayList<>();
        for (List<?> row : rows) {
            Object[] values = row.toArray();
            values[0] = values[0] == null ? null : geometry((String) values[0]);
            features.add(SimpleFeatureBuilder.build(type, values, null));
        }
        return new ListFeatureCollection(type, features);
    }

    public static Geometry geometry(String wkt) {
        try {
            return new WKTReader().read(wkt);
        } catch (ParseException e) {
            throw new IllegalArgumentException(wkt, e);
        }
    }
}
