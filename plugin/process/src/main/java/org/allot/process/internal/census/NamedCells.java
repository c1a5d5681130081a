package org.allot.process.internal.census;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * One reading of a layer's attributes as the cells of a grid.
 *
 * @param source the attributes, for messages
 * @param squares one for each row; null where the row names none
 * @param epsg the grid's CRS if it is stated, and else the one in which such grids usually come; 0 for neither
 */
record NamedCells(String source, List<@Nullable Envelope> squares, int epsg, boolean statesCrs) {
    /** The CRS of the European grid. */
    static final int LAEA = 3035;

    private static final Envelope EUROPE = new Envelope(9e5, 7.4e6, 9e5, 5.5e6);

    /** Cells of a grid that is the European one if it lies there; national grids borrow its notation. */
    static NamedCells likelyEuropean(String source, List<@Nullable Envelope> squares) {
        boolean european = squares.stream().allMatch(square -> square == null || EUROPE.intersects(square));
        return new NamedCells(source, squares, european ? LAEA : 0, false);
    }

    static Envelope square(double west, double south, double size) {
        return new Envelope(west, west + size, south, south + size);
    }

    double meanSize() {
        return present().mapToDouble(Envelope::getWidth).average().orElseThrow();
    }

    /** The coarsest lattice on which all cells lie, for some grids have larger cells where few people live. */
    Lattice lattice() {
        Envelope first = present().findFirst().orElseThrow();
        if (present().allMatch(square -> Math.abs(square.getWidth() / first.getWidth() - 1) < 1e-6)) {
            return new Lattice(first.getMinX(), first.getMinY(), first.getWidth(), first.getHeight());
        }
        double size = present()
                .map(square -> BigInteger.valueOf(Math.round(square.getWidth())))
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .doubleValue();
        return new Lattice(first.getMinX(), first.getMinY(), size, size);
    }

    private Stream<Envelope> present() {
        return squares.stream().filter(Objects::nonNull);
    }
}
