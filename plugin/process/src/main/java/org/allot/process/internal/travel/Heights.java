package org.allot.process.internal.travel;

import java.util.function.UnaryOperator;
import org.allot.InvalidInputException;
import org.allot.process.internal.layer.Polygons;
import org.allot.process.internal.run.Limits;
import org.allot.process.internal.run.Run;
import org.allot.process.text.Words;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** An elevation model, read at the centres of a terrain's cells, between its four nearest values. */
final class Heights {
    /** In metres. What lies beyond these is a NoData that has lost its tag, such as -9999 or 32767. */
    private static final double LOWEST = -999;

    private static final double HIGHEST = 9000;

    /** A centre this near one of the model's is on it, and needs no neighbour. */
    private static final double ON_CENTRE = 1e-6;

    private final PlacedRaster model;
    private final PlacedRaster terrain;
    private final UnaryOperator<Coordinate> toModel;
    private final Run run;
    private final int left;
    private final int top;
    private final float[][] rows;
    private long known;
    private long unknown;

    Heights(PlacedRaster model, PlacedRaster terrain, Run run) {
        this.model = model;
        this.terrain = terrain;
        this.run = run;
        model.checkOverlaps(terrain.footprint(), "the land cover", "Check the CRS of both.", run);
        toModel = terrain.frame().to(model.frame());
        Envelope box = model.mapToPixel()
                .transform(Polygons.FACTORY.toGeometry(model.boxOf(terrain.footprint())))
                .getEnvelopeInternal();
        box.expandBy(2 + box.maxExtent() / 100);
        left = (int) Math.max(0, Math.min(model.pixels().width() - 1, box.getMinX()));
        top = (int) Math.max(0, Math.min(model.pixels().height() - 1, box.getMinY()));
        int right = (int) Math.max(left + 1, Math.min(model.pixels().width(), box.getMaxX()));
        int bottom = (int) Math.max(top + 1, Math.min(model.pixels().height(), box.getMaxY()));
        Limits.checkHeap(
                2.0 * Float.BYTES * (right - left) * (bottom - top),
                "The pixels of the " + model.name(),
                "Resample it to the cells of the land cover.");
        rows = new float[bottom - top][right - left];
        model.read(left, top, right, bottom, run, (values, row) -> {
            for (int i = 0; i < values.length; i++) {
                rows[row - top][i] = values[i] > LOWEST && values[i] < HIGHEST ? (float) values[i] : Float.NaN;
            }
        });
    }

    /** The heights of a row's open cells. */
    double[] of(int row, double[] paces) {
        double[] metres = new double[paces.length];
        Coordinate at = new Coordinate();
        for (int column = 0; column < metres.length; column++) {
            at.x = column + 0.5;
            at.y = row + 0.5;
            model.mapToPixel().transform(toModel.apply(terrain.pixelToMap().transform(at, at)), at);
            metres[column] = between(at.x - left, at.y - top);
            if (paces[column] > 0) {
                known += Double.isNaN(metres[column]) ? 0 : 1;
                unknown += Double.isNaN(metres[column]) ? 1 : 0;
            }
        }
        return metres;
    }

    /** After the last row. */
    void finish() {
        if (known == 0 && unknown > 0) {
            throw new InvalidInputException("The " + model.name() + " has no height between " + Words.number(LOWEST)
                    + " and " + Words.number(HIGHEST) + " m for any open cell. Check that it is of the same place.");
        }
        if (unknown > 0) {
            run.warn("The " + model.name() + " has no height for " + Words.count(unknown, "open cell") + " ("
                    + Words.percent((double) unknown / (double) (known + unknown)) + "). Steps there count as level.");
        }
    }

    private double between(double x, double y) {
        if (!(x >= 0 && y >= 0 && x <= rows[0].length && y <= rows.length)) {
            return Double.NaN;
        }
        double across = fromFirstCentre(x, rows[0].length);
        double down = fromFirstCentre(y, rows.length);
        int row = (int) down;
        double upper = along(rows[row], across);
        return down == row ? upper : upper + (down - row) * (along(rows[row + 1], across) - upper);
    }

    private static double along(float[] row, double position) {
        int column = (int) position;
        return position == column ? row[column] : row[column] + (position - column) * (row[column + 1] - row[column]);
    }

    private static double fromFirstCentre(double position, int count) {
        double from = Math.max(0, Math.min(count - 1, position - 0.5));
        return Math.abs(from - Math.rint(from)) < ON_CENTRE ? Math.rint(from) : from;
    }
}
