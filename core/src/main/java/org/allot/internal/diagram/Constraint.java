package org.allot.internal.diagram;

/**
 * What a neighbour, a side of the box or the reach does to a cell: along the unit vector u from the cell's site, it
 * stops the cell at the distance r with 1/r = a·u + c.
 */
final class Constraint {
    int label;
    private double ax;
    private double ay;
    private double c;
    /** |a|² − c², free of cancellation. */
    private double norm;

    /** Directions, not of unit length, between which the last rival was nearer, anticlockwise. */
    double enterX;

    double enterY;
    double leaveX;
    double leaveY;

    Constraint set(Sites sites, int j, int label) {
        this.label = label;
        if (label >= 0) {
            double scale = 2 / sites.spread(j, label);
            ax = scale * (sites.x[label] - sites.x[j]);
            ay = scale * (sites.y[label] - sites.y[j]);
            c = scale * sites.weights.lead(j, label);
            norm = 2 * scale;
        } else {
            ax = label == -1
                    ? 1 / (sites.box.getMaxX() - sites.x[j])
                    : label == -3 ? 1 / (sites.box.getMinX() - sites.x[j]) : 0;
            ay = label == -2
                    ? 1 / (sites.box.getMaxY() - sites.y[j])
                    : label == -4 ? 1 / (sites.box.getMinY() - sites.y[j]) : 0;
            c = label == Sites.REACH ? 1 / sites.weights.get(j) : 0;
            norm = ax * ax + ay * ay - c * c;
        }
        return this;
    }

    /** Finds where the rival takes over and where it hands back. False if one of the two is nearer all round. */
    boolean meets(Constraint rival, Sites sites) {
        double nx = rival.ax - ax;
        double ny = rival.ay - ay;
        double offset = c - rival.c;
        // This is |n|² − offset². Between two sites it factors into the three spreads.
        double discriminant = label >= 0 && rival.label >= 0
                ? sites.spread(label, rival.label) * norm * rival.norm / 4
                : norm + rival.norm - 2 * (ax * rival.ax + ay * rival.ay - c * rival.c);
        if (!(discriminant > 0)) {
            return false;
        }
        double root = Math.sqrt(discriminant);
        enterX = offset * nx + root * ny;
        enterY = offset * ny - root * nx;
        leaveX = offset * nx - root * ny;
        leaveY = offset * ny + root * nx;
        return true;
    }

    /** For constraints that do not meet. */
    boolean isBeatenAllRoundBy(Constraint rival) {
        return rival.c > c;
    }

    /** 1/r along a unit vector. */
    double nearness(double ux, double uy) {
        return ax * ux + ay * uy + c;
    }

    /** The size of the terms of {@link #nearness}, to which its rounding error is proportional. */
    double magnitude() {
        return Math.abs(ax) + Math.abs(ay) + Math.abs(c);
    }
}
