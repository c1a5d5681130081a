package org.allot.process.internal.options;

import java.util.Locale;

/** The options, under their names as process inputs. The command line's flags are the same words with hyphens. */
public enum Option {
    CAPACITY("capacityAttribute"),
    ID("id"),
    RULE("rule"),
    SLACK("slack"),
    MIN_CAPACITY("minCapacity"),
    MAX_DISTANCE("maxDistance"),
    AREA("area"),
    DEMAND_SCALE("demandScale"),
    DEMAND_FIELD("demandField"),
    CELL_SIZE("cellSize"),
    DENSITY("density"),
    BAND("band"),
    SITES_CRS("sitesCrs"),
    DEMAND_CRS("demandCrs"),
    AREA_CRS("areaCrs"),
    SWAP_AXES("swapAxes"),
    DEFAULT_CAPACITY("defaultCapacity"),
    SKIP_INVALID("skipInvalid"),
    TOLERANCE("tolerance"),
    THREADS("threads"),
    SEED("seed"),
    NEW("new"),
    NEW_CAPACITY("newCapacity"),
    CANDIDATES_CRS("candidatesCrs"),
    SWAP_CANDIDATES("swapCandidates"),
    STARTS("starts"),
    SIMULATIONS("simulations"),
    POINTS("points"),
    MASS("mass"),
    DEFAULT_MASS("defaultMass"),
    OTHER_BAND("otherBand"),
    OTHER_CRS("otherCrs");

    private final String parameter;

    Option(String parameter) {
        this.parameter = parameter;
    }

    public String parameter() {
        return parameter;
    }

    public String flag() {
        return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
