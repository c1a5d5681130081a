package org.allot;

/** What costs, limits, weights and savings are measured in. */
public enum CostUnit {
    METRES("m"),
    MINUTES("min");

    private final String symbol;

    CostUnit(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }
}
