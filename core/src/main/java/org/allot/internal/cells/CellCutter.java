package org.allot.internal.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.allot.internal.flow.Split.Portion;
import org.allot.internal.raster.Points;
import org.allot.internal.raster.RingCounter;
import org.locationtech.jts.geom.Coordinate;

/**
 * Cuts a split cell into rectangles, each of which holds its portion of the demand's original pixels. It takes one strip
 * after another off a side, where possible one that joins the portion to the rest of its zone.
 */
final class CellCutter {
    /** Left, top, right and bottom, in this order. A set of sides has a bit for each. */
    static final int SIDES = 4;

    private static final int ALL_SIDES = (1 << SIDES) - 1;
    private static final double FINEST = 0x1p-32;

    private final Cells cells;
    private final RingCounter counter;
    private final Points ring = new Points();

    CellCutter(Cells cells) {
        this.cells = cells;
        counter = new RingCounter(cells.source());
    }

    /** @param friends gives for a site the sides beyond which its zone goes on */
    List<Piece> cut(int column, int row, List<Portion> portions, IntUnaryOperator friends) {
        List<Portion> waiting = new ArrayList<>(portions);
        List<Piece> pieces = new ArrayList<>();
        double[] rest = {column, row, column + 1, row + 1};
        double grain = grain(rest);
        int outer = ALL_SIDES;
        while (waiting.size() > 1) {
            int choice =
                    choose(waiting.stream().mapToInt(Portion::site).map(friends).toArray(), outer);
            int side = choice % SIDES;
            Portion portion = waiting.remove(choice / SIDES);
            double[] strip = strip(rest, side, portion.amount(), grain);
            pieces.add(piece(strip, portion));
            outer &= rest[side] == strip[side ^ 2] ? ALL_SIDES : ~(1 << side);
            rest[side] = strip[side ^ 2];
        }
        pieces.add(piece(rest, waiting.get(0)));
        return pieces;
    }

    /**
     * The portion and the side, as portion × 4 + side, that leave the most portions next to their zones.
     *
     * @param outer the cell's sides that the rest still touches
     */
    private static int choose(int[] friends, int outer) {
        int[] relying = new int[SIDES];
        for (int sides : friends) {
            if (Integer.bitCount(sides & outer) == 1) {
                relying[Integer.numberOfTrailingZeros(sides & outer)]++;
            }
        }
        int best = 0;
        int bestScore = Integer.MIN_VALUE;
        for (int portion = 0; portion < friends.length; portion++) {
            int sides = friends[portion] & outer;
            for (int side = 0; side < SIDES; side++) {
                int joined = (sides & ~(1 << (side ^ 2))) != 0 ? 1 : 0;
                int cutOff = relying[side] - (sides == 1 << side ? 1 : 0);
                int score = 2 * (joined - cutOff) + (sides >> side & 1);
                if (score > bestScore) {
                    bestScore = score;
                    best = portion * SIDES + side;
                }
            }
        }
        return best;
    }

    /** The strip along one side of a rectangle that holds an amount, by bisection. */
    private double[] strip(double[] rectangle, int side, double amount, double grain) {
        double[] strip = rectangle.clone();
        double tooThin = rectangle[side];
        double wideEnough = rectangle[side ^ 2];
        while (Math.abs(wideEnough - tooThin) > grain) {
            strip[side ^ 2] = Math.rint((tooThin + wideEnough) / 2 / grain) * grain;
            if (counter.count(cells.image(strip[0], strip[1], strip[2], strip[3], ring)) < amount) {
                tooThin = strip[side ^ 2];
            } else {
                wideEnough = strip[side ^ 2];
            }
        }
        strip[side ^ 2] = wideEnough;
        return strip;
    }

    /** Cuts lie on multiples of this, so that two which differ are still well apart in the map's rounded coordinates. */
    private double grain(double[] cell) {
        cells.image(cell[0], cell[1], cell[2], cell[3], ring);
        Coordinate[] corners = new Coordinate[SIDES];
        Arrays.setAll(corners, i -> cells.onMap(ring, i));
        double side = Math.min(corners[0].distance(corners[1]), corners[0].distance(corners[3]));
        double blur = Math.max(
                Math.ulp(Math.abs(corners[0].x) + Math.abs(corners[0].y) + side) / side, Math.ulp(cell[2] + cell[3]));
        return Math.max(FINEST, Math.scalb(32.0, Math.getExponent(blur)));
    }

    private static Piece piece(double[] box, Portion portion) {
        return new Piece(box[0], box[1], box[2], box[3], portion.site(), portion.amount(), portion.cost());
    }
}
