package org.allot.internal.streets;

/** How a segment may be travelled: in km/h along and against it, with 0 for closed, and whether from the side. */
record Going(double speed, double backSpeed, boolean joinable) {
    /** Between a street and a door. */
    static final Going ON_FOOT = new Going(5, 5, false);

    /** Infinite where that way is closed. */
    double minutes(double metres, boolean along) {
        double kmh = along ? speed : backSpeed;
        return kmh > 0 ? 0.06 * metres / kmh : Double.POSITIVE_INFINITY;
    }

    boolean isOpen(boolean along) {
        return (along ? speed : backSpeed) > 0;
    }

    Going fenced() {
        return new Going(speed, backSpeed, false);
    }
}
