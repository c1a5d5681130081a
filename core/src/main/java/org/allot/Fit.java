package org.allot;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/** How well a sample follows a density: where it does not, and whether chance could explain that. */
public final class Fit {
    private final Zoning partition;
    private final double pValue;
    private final List<Double> simulated;
    private final List<String> warnings;

    Fit(Zoning partition, double pValue, double[] simulated, List<String> warnings) {
        this.partition = partition;
        this.pValue = pValue;
        this.simulated = Arrays.stream(simulated)
                .filter(Double::isFinite)
                .sorted()
                .boxed()
                .toList();
        this.warnings = List.copyOf(warnings);
    }

    /**
     * Gives each point an equal share of the density. Where the fit is good the cells are round; a bundle of long cells
     * runs from where there are too many points to where there are too few.
     */
    public Zoning partition() {
        return partition;
    }

    /** The Wasserstein-1 distance between the sample and the density, in metres. */
    public double distance() {
        return partition.meanCost().orElseThrow();
    }

    /**
     * The share of samples, this one and the simulated ones, that lie at least this far from the density. It assumes
     * independent points, and a density that was not fitted to them. Empty without simulations.
     */
    public OptionalDouble pValue() {
        return Double.isNaN(pValue) ? OptionalDouble.empty() : OptionalDouble.of(pValue);
    }

    /** The distances of samples that were truly drawn from the density, in ascending order. */
    public List<Double> simulatedDistances() {
        return simulated;
    }

    public List<String> warnings() {
        return warnings;
    }
}
