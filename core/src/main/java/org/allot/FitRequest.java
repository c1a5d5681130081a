package org.allot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.allot.internal.fit.MonteCarlo;
import org.allot.internal.raster.Demand;
import org.locationtech.jts.geom.Coordinate;

/** Gathers the options of one test of goodness of fit. */
public final class FitRequest extends Request<FitRequest, Fit> {
    private final Demand density;
    private final List<Coordinate> sample;
    private int simulations = 199;

    FitRequest(DemandGrid density, List<Coordinate> sample) {
        this.density = density.demand();
        this.sample = Positions.copy(sample);
        atLeast(1, sample.size(), "points in the sample");
    }

    /** The p-value cannot fall below 1 / (simulations + 1). The default is 199; with 0 there is none. */
    public FitRequest simulations(int simulations) {
        this.simulations = atLeast(0, simulations, "simulations");
        return this;
    }

    @Override
    public Fit solve() {
        double drawn = 3.0 / (3.0 + simulations);
        Zoning partition = zone(density, Positions.sites(sample, 1), Rule.share(), 0, drawn);
        List<String> warnings = new ArrayList<>();
        int outside = sample.size() - Positions.insideStudyArea(sample, density).size();
        if (outside > 0) {
            warnings.add("Outside the study area, where the density is 0: " + outside + " of the " + sample.size()
                    + " points. They count against the fit; cut the sample to the area if they should not.");
        }
        if (simulations == 0) {
            return new Fit(partition, Double.NaN, new double[0], warnings);
        }
        return stage(drawn, 1, job -> {
            MonteCarlo test = new MonteCarlo(density, sample, job);
            double observed = test.observed();
            double[] simulated = test.simulate(simulations, seed);
            long failed = Arrays.stream(simulated).filter(Double::isInfinite).count();
            if (failed > 0) {
                warnings.add(failed + " of the simulations did not converge. They count as fitting worse than the"
                        + " sample, so the p-value may be too large.");
            }
            // The exact distance stands in if the loose solve fails where the strict one did not.
            double distance =
                    Double.isFinite(observed) ? observed : partition.meanCost().orElseThrow();
            long asFar =
                    Arrays.stream(simulated).filter(other -> other >= distance).count();
            return new Fit(partition, (asFar + 1.0) / (simulations + 1.0), simulated, warnings);
        });
    }

    @Override
    FitRequest self() {
        return this;
    }
}
