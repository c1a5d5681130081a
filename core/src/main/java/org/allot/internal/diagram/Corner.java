package org.allot.internal.diagram;

/**
 * The point at which a cell passes from one border to the next. All cells that meet there compute it from the same one
 * of their sites, the nearest, so they get the same bits.
 */
final class Corner {
    private final Sites sites;
    private final Constraint before = new Constraint();
    private final Constraint after = new Constraint();

    double x;
    double y;

    Corner(Sites sites) {
        this.sites = sites;
    }

    /** False if cell {@code j} can have no such corner. */
    boolean find(int j, int from, int to) {
        if (isNearer(from, j) && !isNearer(to, from)) {
            return seenFrom(from, to, j);
        }
        return isNearer(to, j) ? seenFrom(to, j, from) : seenFrom(j, from, to);
    }

    /** At a corner distance minus weight is equal, so the lightest site is the nearest. */
    private boolean isNearer(int k, int j) {
        return k >= 0
                && (sites.weights.get(k) < sites.weights.get(j)
                        || (sites.weights.get(k) == sites.weights.get(j) && k < j));
    }

    private boolean seenFrom(int j, int from, int to) {
        return before.set(sites, j, from).meets(after.set(sites, j, to), sites)
                && along(j, before.enterX, before.enterY, before, after);
    }

    /** Follows a direction from site {@code j} to where two constraints meet, by the better conditioned one. */
    boolean along(int j, double dx, double dy, Constraint one, Constraint other) {
        double unit = 1 / Math.sqrt(dx * dx + dy * dy);
        double nearness = (one.magnitude() < other.magnitude() ? one : other).nearness(dx * unit, dy * unit);
        double scale = unit / nearness;
        x = sites.x[j] + dx * scale;
        y = sites.y[j] + dy * scale;
        return nearness > 0;
    }
}
