package org.allot.internal.diagram;

import java.util.Arrays;

/**
 * Builds one cell as the nearest constraint in each direction from its site. The circle of directions is kept as arcs,
 * and each rival is compared with each arc on its own, so rounding can misplace a sliver but never lose a border. One
 * instance serves one thread.
 */
final class CellBuilder {
    /** Directions are measured round a diamond, from 0 to this, which orders them as angles do without trigonometry. */
    private static final double TURN = 4;
    /** An arc this narrow is rounding, where four or more cells meet. */
    private static final double SLIVER = 1e-14;

    private final Sites sites;
    private final Corner corner;
    private Constraint[] constraints = new Constraint[0];
    private int constraintCount;
    private int site;
    private Arcs arcs = new Arcs();
    private Arcs spare = new Arcs();

    CellBuilder(Sites sites) {
        this.sites = sites;
        this.corner = new Corner(sites);
    }

    /**
     * Moves a cell's corners to the present weights, keeping its neighbours. False if they no longer form a cell that is
     * star-shaped and in the box, which must then be built anew.
     */
    boolean refit(int j, Cell cell) {
        for (int i = 0; i < cell.size(); i++) {
            int from = cell.neighbour(cell.previous(i));
            int to = cell.neighbour(i);
            if (!corner.find(j, from, to) || (from >= 0 && to >= 0 && !sites.box.contains(corner.x, corner.y))) {
                return false;
            }
            cell.move(i, corner.x, corner.y);
        }
        int turns = 0;
        for (int i = 0; i < cell.size(); i++) {
            int k = cell.neighbour(i);
            int end = cell.next(i);
            double outX = k >= 0 ? sites.x[k] - sites.x[j] : k == -1 ? 1 : k == -3 ? -1 : 0;
            double outY = k >= 0 ? sites.y[k] - sites.y[j] : k == -2 ? 1 : k == -4 ? -1 : 0;
            if (!(outX * (cell.y(end) - cell.y(i)) > outY * (cell.x(end) - cell.x(i)))) {
                return false;
            }
            turns += passesEast(
                    cell.x(i) - sites.x[j], cell.y(i) - sites.y[j], cell.x(end) - sites.x[j], cell.y(end) - sites.y[j]);
        }
        return turns == 1;
    }

    /** 1 if turning anticlockwise from one vector to the other passes the positive x axis, and else 0. */
    private static int passesEast(double x0, double y0, double x1, double y1) {
        return (y0 < 0) == (y1 < 0) ? (x0 * y1 < x1 * y0 ? 1 : 0) : (y0 < 0 ? 1 : 0);
    }

    /** Starts the cell of site {@code j} as the whole box. */
    void start(int j) {
        site = j;
        constraintCount = 0;
        arcs.size = 0;
        double east = sites.box.getMaxX() - sites.x[j];
        double north = sites.box.getMaxY() - sites.y[j];
        double west = sites.box.getMinX() - sites.x[j];
        double south = sites.box.getMinY() - sites.y[j];
        int eastSide = constraint(-1);
        arcs.add(eastSide, 0);
        arcs.add(constraint(-2), direction(east, north));
        arcs.add(constraint(-3), direction(west, north));
        arcs.add(constraint(-4), direction(west, south));
        arcs.add(eastSide, direction(east, south));
    }

    /** Takes away what another site, or the reach, takes from the cell. */
    void clip(int label) {
        int rival = constraint(label);
        spare.size = 0;
        for (int i = 0; i < arcs.size; i++) {
            int owner = arcs.owner[i];
            double from = arcs.start[i];
            double to = i + 1 < arcs.size ? arcs.start[i + 1] : TURN;
            Constraint held = constraints[owner];
            if (held.label == label) {
                spare.add(owner, from);
            } else if (!held.meets(constraints[rival], sites)) {
                spare.add(held.isBeatenAllRoundBy(constraints[rival]) ? rival : owner, from);
            } else {
                double enter = direction(held.enterX, held.enterY);
                double leave = direction(held.leaveX, held.leaveY);
                // The two directions cut the turn in three, and the middle part belongs to the other one than the ends.
                boolean rivalInMiddle = enter == leave ? !held.isBeatenAllRoundBy(constraints[rival]) : enter < leave;
                int ends = rivalInMiddle ? owner : rival;
                double first = enter < leave ? enter : leave;
                double second = enter < leave ? leave : enter;
                spare.add(from < first || from >= second ? ends : owner + rival - ends, from);
                if (from < first && first < to) {
                    spare.add(owner + rival - ends, first);
                }
                if (from < second && second < to) {
                    spare.add(ends, second);
                }
            }
        }
        Arcs clipped = spare;
        spare = arcs;
        arcs = clipped;
    }

    void finish(Cell cell) {
        spare.size = 0;
        for (int i = 0; i < arcs.size; i++) {
            if ((i + 1 < arcs.size ? arcs.start[i + 1] : TURN) - arcs.start[i] > SLIVER) {
                spare.add(arcs.owner[i], arcs.start[i]);
            }
        }
        cell.clear();
        int last = spare.size - 1;
        for (int i = last > 0 && spare.owner[0] == spare.owner[last] ? 1 : 0; i <= last; i++) {
            Constraint before = constraints[spare.owner[i == 0 ? last : i - 1]];
            Constraint after = constraints[spare.owner[i]];
            if (last == 0 || !corner.find(site, before.label, after.label) || !isInBox()) {
                double at = spare.start[i];
                double dx = at < 2 ? 1 - at : at - 3;
                corner.along(site, dx, at < 2 ? 1 - Math.abs(dx) : Math.abs(dx) - 1, before, after);
            }
            cell.add(after.label, corner.x, corner.y);
        }
    }

    /** Allows for rounding on the box's sides. */
    private boolean isInBox() {
        double slack = 1e-6 * sites.box.getWidth();
        return corner.x >= sites.box.getMinX() - slack
                && corner.x <= sites.box.getMaxX() + slack
                && corner.y >= sites.box.getMinY() - slack
                && corner.y <= sites.box.getMaxY() + slack;
    }

    private int constraint(int label) {
        if (constraintCount == constraints.length) {
            constraints = Arrays.copyOf(constraints, 2 * constraintCount + 16);
            for (int i = constraintCount; i < constraints.length; i++) {
                constraints[i] = new Constraint();
            }
        }
        constraints[constraintCount].set(sites, site, label);
        return constraintCount++;
    }

    private static double direction(double dx, double dy) {
        double east = dx / (Math.abs(dx) + Math.abs(dy));
        return dy >= 0 ? 1 - east : 3 + east;
    }

    /** The turn as arcs in order, each with the constraint that holds on it. */
    private static final class Arcs {
        int[] owner = new int[32];
        double[] start = new double[32];
        int size;

        void add(int constraint, double from) {
            if (size > 0 && owner[size - 1] == constraint) {
                return;
            }
            if (size == owner.length) {
                owner = Arrays.copyOf(owner, 2 * size);
                start = Arrays.copyOf(start, 2 * size);
            }
            owner[size] = constraint;
            start[size++] = from;
        }
    }
}
