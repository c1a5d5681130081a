package org.allot;

/** A school, clinic or depot: a position in the raster's coordinates, and how much demand it can take. */
public final class Site {
    private final double x;
    private final double y;
    private final double capacity;
    private final double minimum;

    private Site(double x, double y, double capacity, double minimum) {
        this.x = x;
        this.y = y;
        this.capacity = capacity;
        this.minimum = minimum;
    }

    /** A site with capacity 1 and no minimum. */
    public static Site at(double x, double y) {
        if (!Double.isFinite(x) || !Double.isFinite(y)) {
            throw new InvalidInputException("A site's coordinates must be finite, not (" + x + ", " + y + ").");
        }
        return new Site(x, y, 1, 0);
    }

    /** A site with capacity 0 is closed: it keeps its place in the result, with an empty zone. */
    public Site withCapacity(double capacity) {
        return new Site(x, y, amount("capacity", capacity), minimum);
    }

    /** The least demand that the site must get, under {@link Rule#atMost()}. */
    public Site withMinimum(double minimum) {
        return new Site(x, y, capacity, amount("minimum", minimum));
    }

    public double x() {
        return x;
    }

    public double y() {
        return y;
    }

    public double capacity() {
        return capacity;
    }

    public double minimum() {
        return minimum;
    }

    @Override
    public String toString() {
        return "Site(" + x + ", " + y + ", capacity " + capacity + (minimum > 0 ? ", minimum " + minimum : "") + ")";
    }

    private double amount(String name, double value) {
        if (!(value >= 0 && Double.isFinite(value))) {
            throw new InvalidInputException(
                    "The " + name + " of the site at (" + x + ", " + y + ") is " + value + "; it must be 0 or more.");
        }
        return value;
    }
}
