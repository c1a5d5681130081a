package org.allot;

import org.allot.internal.raster.Demand;

/** Gathers the options of one quantization. No load is bounded, so the tolerance plays no part. */
public final class QuantizationRequest extends Request<QuantizationRequest, Quantization> {
    private final Demand demand;
    private final int points;

    QuantizationRequest(DemandGrid grid, int points) {
        this.demand = grid.demand();
        this.points = atLeast(1, points, "points");
    }

    @Override
    public Quantization solve() {
        return stage(0, 1, job -> Quantization.of(demand, points, seed, job));
    }

    @Override
    QuantizationRequest self() {
        return this;
    }
}
