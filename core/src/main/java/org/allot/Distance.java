package org.allot;

/** A Wasserstein-1 distance: the least mean travel that turns one distribution into another, both of mass one. */
public final class Distance {
    private final double metres;
    private final double errorBound;
    private final double commonMass;

    Distance(double metres, double errorBound, double commonMass) {
        this.metres = metres;
        this.errorBound = errorBound;
        this.commonMass = commonMass;
    }

    public double metres() {
        return metres;
    }

    /** The true distance differs by no more than this, in metres; mostly by far less. */
    public double errorBound() {
        return errorBound;
    }

    /** The share of the mass that two grids with the same pixels have in common, and that stays put; otherwise 0. */
    public double commonMass() {
        return commonMass;
    }
}
