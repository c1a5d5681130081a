package org.allot.internal.solver;

/**
 * A weight for each site, each held as the sum of two doubles. A zone's width goes as the root of its gap, so a share of
 * 1e-8 needs a gap of 1e-16 of the distance between two sites, which one double could not tell from none.
 */
public final class Weights {
    /** No gap is closed beyond this share of the cost between its sites. */
    public static final double LEAST_GAP = 1e-19;

    private final double[] head;
    /** What rounding has left out of the head. */
    private final double[] tail;

    private Weights(double[] head, double[] tail) {
        this.head = head;
        this.tail = tail;
    }

    public static Weights of(double[] weights) {
        return new Weights(weights.clone(), new double[weights.length]);
    }

    public int size() {
        return head.length;
    }

    /** Rounded to a double. */
    public double get(int j) {
        return head[j];
    }

    /** Rounded to doubles. */
    public double[] toArray() {
        return head.clone();
    }

    /** Whether site {@code j} has just this weight in the others too. */
    public boolean agrees(int j, Weights others) {
        return head[j] == others.head[j] && tail[j] == others.tail[j];
    }

    /** By how much site {@code k} outweighs site {@code j}. */
    public double lead(int j, int k) {
        return (head[k] - head[j]) + (tail[k] - tail[j]);
    }

    /** The cost from site {@code j} to site {@code k} minus that lead, without cancellation. */
    public double gap(int j, int k, double cost) {
        double lead = head[k] - head[j];
        return (cost - lead) - (roundedAway(head[k], -head[j], lead) + (tail[k] - tail[j]));
    }

    /** How far each weight is below a level. */
    double[] headroom(double level) {
        double[] headroom = new double[head.length];
        for (int j = 0; j < head.length; j++) {
            headroom[j] = (level - head[j]) - tail[j];
        }
        return headroom;
    }

    /** A weight that moves by just its headroom lands on the level to the bit. */
    Weights plus(double[] step, double level) {
        Weights moved = new Weights(new double[head.length], new double[head.length]);
        double[] headroom = headroom(level);
        for (int j = 0; j < head.length; j++) {
            if (step[j] == headroom[j]) {
                moved.head[j] = level;
            } else {
                double sum = head[j] + step[j];
                double rest = tail[j] + roundedAway(head[j], step[j], sum);
                moved.head[j] = sum + rest;
                moved.tail[j] = roundedAway(sum, rest, moved.head[j]);
            }
        }
        return moved;
    }

    /** Exactly a + b − sum, where the sum is a + b as rounded (Knuth's two-sum). */
    private static double roundedAway(double a, double b, double sum) {
        double partOfB = sum - a;
        return (a - (sum - partOfB)) + (b - partOfB);
    }
}
