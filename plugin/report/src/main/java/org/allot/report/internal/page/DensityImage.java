package org.allot.report.internal.page;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.allot.DemandGrid;
import org.allot.Projection;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Triangle;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.NoninvertibleTransformationException;

/** A picture of demand per km² in the map's plane. It is for the eye only: no figure is taken from it. */
final class DensityImage {
    /** Phones still decode a picture of this many pixels on a side. */
    private static final int LARGEST_SIDE = 1600;

    /** The projection is asked at every so many pixels of the picture, and is linear in between. */
    private static final int KNOT = 32;

    private static final int VEIL_ALPHA = 185;
    private static final int VEIL_STEPS = 8;
    private static final int[][] PASSED = {{1, 0}, {1, 1}, {0, 1}, {-1, 1}};

    private final DemandGrid grid;
    private final Projection plane;
    private final int block;
    private final int columns;
    private final int rows;
    private final double[] density;
    private final Envelope bounds = new Envelope();
    private final Envelope populated = new Envelope();

    DensityImage(DemandGrid grid, Projection plane) {
        this(grid, plane, (Math.max(grid.width(), grid.height()) - 1) / LARGEST_SIDE + 1);
    }

    private DensityImage(DemandGrid grid, Projection plane, int block) {
        this.grid = grid;
        this.plane = plane;
        this.block = block;
        columns = (grid.width() - 1) / block + 1;
        rows = (grid.height() - 1) / block + 1;
        density = new double[columns * rows];
        for (int row = 0; row < grid.height(); row++) {
            add(row, grid.row(row));
        }
        for (int i = 0; i <= KNOT; i++) {
            for (int j = 0; j <= KNOT; j++) {
                bounds.expandToInclude(metres(i * columns * block / (double) KNOT, j * rows * block / (double) KNOT));
            }
        }
    }

    /** Points in small cells would be specks of an absurd density, so they are gathered into blocks that they fill. */
    DensityImage legible() {
        long peopled = Arrays.stream(density).filter(value -> value > 0).count();
        long touching = IntStream.range(1, density.length)
                .filter(cell -> density[cell] > 0 && density[cell - 1] > 0)
                .count();
        int wider = (int) Math.min(Math.sqrt((double) density.length / peopled), Math.max(columns, rows) / 40.0);
        return 10 * touching < peopled && wider > 1 ? new DensityImage(grid, plane, block * wider) : this;
    }

    /** Other demand on the same grid, in the same blocks. */
    DensityImage alike(DemandGrid other) {
        return new DensityImage(other, plane, block);
    }

    private void add(int row, double[] counts) {
        double middle = grid.width() / 2.0;
        double squareKilometres = 2e-6
                * block
                * block
                * Triangle.area(ground(middle, row), ground(middle + 1, row), ground(middle, row + 1));
        int first = -1;
        int last = -1;
        for (int column = 0; column < counts.length; column++) {
            if (counts[column] > 0) {
                density[row / block * columns + column / block] += counts[column] / squareKilometres;
                first = first < 0 ? column : first;
                last = column;
            }
        }
        if (first >= 0) {
            populated.expandToInclude(metres(first, row));
            populated.expandToInclude(metres(last + 1, row + 1));
        }
    }

    private Coordinate metres(double column, double row) {
        return plane.toMetres(onMap(grid, column, row));
    }

    private Coordinate ground(double column, double row) {
        return grid.projection().toMetres(onMap(grid, column, row));
    }

    static Coordinate onMap(DemandGrid grid, double column, double row) {
        return grid.pixelToMap().transform(new Coordinate(column, row), new Coordinate());
    }

    /** Takes away a part of this demand that lies on the same grid. */
    void subtract(DensityImage part) {
        for (int cell = 0; cell < density.length; cell++) {
            double rest = density[cell] - part.density[cell];
            density[cell] = rest > 1e-6 * density[cell] ? rest : 0;
        }
    }

    /** Where the picture goes, in metres. */
    Envelope bounds() {
        return bounds;
    }

    /** The box round the demand, in metres. */
    Envelope populated() {
        return populated;
    }

    /** How many cells of demand the picture shows across. */
    int columns() {
        return columns;
    }

    double[] breaks() {
        return Breaks.near(density, 0.35, 0.7, 0.92);
    }

    /** A PNG as a data URL. Class {@code i} of {@code breaks} gets {@code argb[i]}; where nobody is, it is clear. */
    String dataUrl(double[] breaks, int[] argb) throws IOException {
        return draw(cell -> density[cell] > 0 ? 1 + Math.abs(Arrays.binarySearch(breaks, density[cell]) + 1) : 0, argb);
    }

    /** A white PNG that thickens away from demand. Without it the large zones over sea and forest take the eye. */
    String veilUrl() throws IOException {
        double clearWithin = Math.max(1, Math.max(columns, rows) / 100.0);
        float[] distance = cellsFromDemand();
        int[] argb = IntStream.rangeClosed(1, VEIL_STEPS)
                .map(step -> (VEIL_ALPHA * step / VEIL_STEPS) << 24 | 0xffffff)
                .toArray();
        return draw(
                cell -> (int) (VEIL_STEPS * Math.max(0, Math.min(1, distance[cell] / clearWithin / 2 - 0.5))), argb);
    }

    /** The chamfer distance, in two sweeps that each look at the neighbours already passed. */
    private float[] cellsFromDemand() {
        float[] distance = new float[density.length];
        for (int cell = 0; cell < distance.length; cell++) {
            distance[cell] = density[cell] > 0 ? 0 : Float.MAX_VALUE;
        }
        for (int way : new int[] {1, -1}) {
            for (int i = 0; i < distance.length; i++) {
                int cell = way > 0 ? i : distance.length - 1 - i;
                for (int[] back : PASSED) {
                    int column = cell % columns - way * back[0];
                    int row = cell / columns - way * back[1];
                    if (holds(column, row)) {
                        float step = back[0] * back[1] == 0 ? 1 : 1.4f;
                        distance[cell] = Math.min(distance[cell], distance[row * columns + column] + step);
                    }
                }
            }
        }
        return distance;
    }

    private boolean holds(double column, double row) {
        return column >= 0 && column < columns && row >= 0 && row < rows;
    }

    /** Ink 0 is clear, and ink {@code i + 1} is {@code argb[i]}. */
    private String draw(IntUnaryOperator inkOfCell, int[] argb) throws IOException {
        // A grid that is square to the plane is copied pixel for pixel; any other is sampled more finely than it is.
        double finer = isUpright() ? 1 : Math.min(4, LARGEST_SIDE / (double) Math.max(columns, rows));
        int width = (int) (columns * finer);
        int height = (int) (rows * finer);
        int[] colours = new int[argb.length + 1];
        colours[0] = argb[0] & 0xffffff; // PDF viewers blend the colour of clear pixels into their neighbours
        System.arraycopy(argb, 0, colours, 1, argb.length);
        BufferedImage image = new BufferedImage(
                width,
                height,
                BufferedImage.TYPE_BYTE_INDEXED,
                new IndexColorModel(8, colours.length, colours, 0, true, 0, DataBuffer.TYPE_BYTE));
        Coordinate[][] knots = knots(width, height);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                double column = interpolate(knots, x, y, Coordinate.X) / block;
                double row = interpolate(knots, x, y, Coordinate.Y) / block;
                if (holds(column, row)) {
                    image.getRaster().setSample(x, y, 0, inkOfCell.applyAsInt(((int) row) * columns + (int) column));
                }
            }
        }
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(image, "png", stream);
        }
        return "data:image/png;base64," + Base64.getEncoder().encodeToString(png.toByteArray());
    }

    private boolean isUpright() {
        Coordinate origin = metres(0, 0);
        double offLevel = Math.abs(metres(grid.width(), 0).y - origin.y);
        double offPlumb = Math.abs(metres(0, grid.height()).x - origin.x);
        return offLevel + offPlumb < 1e-9 * bounds.getDiameter();
    }

    /** The grid position of every {@link #KNOT}th pixel corner of the picture. */
    private Coordinate[][] knots(int width, int height) {
        AffineTransformation mapToPixel;
        try {
            mapToPixel = grid.pixelToMap().getInverse();
        } catch (NoninvertibleTransformationException e) {
            throw new IllegalStateException("A grid that was solved has pixels with an area", e);
        }
        Coordinate[][] knots = new Coordinate[height / KNOT + 2][width / KNOT + 2];
        for (int j = 0; j < knots.length; j++) {
            for (int i = 0; i < knots[j].length; i++) {
                Coordinate metres = new Coordinate(
                        bounds.getMinX() + bounds.getWidth() * i * KNOT / width,
                        bounds.getMaxY() - bounds.getHeight() * j * KNOT / height);
                knots[j][i] = mapToPixel.transform(plane.fromMetres(metres), new Coordinate());
            }
        }
        return knots;
    }

    private static double interpolate(Coordinate[][] knots, int x, int y, int axis) {
        double across = (x + 0.5) / KNOT;
        double down = (y + 0.5) / KNOT;
        int i = (int) across;
        int j = (int) down;
        double s = across - i;
        double upper = (1 - s) * knots[j][i].getOrdinate(axis) + s * knots[j][i + 1].getOrdinate(axis);
        double lower = (1 - s) * knots[j + 1][i].getOrdinate(axis) + s * knots[j + 1][i + 1].getOrdinate(axis);
        return upper + (down - j) * (lower - upper);
    }
}
