package org.allot.report;

import java.util.List;
import org.allot.Fit;
import org.allot.Siting;
import org.allot.Zoning;
import org.allot.process.data.Outcome;
import org.allot.process.data.Style;
import org.allot.process.option.Option;
import org.allot.process.option.OutputOption;
import org.allot.report.internal.style.ShippedStyles;

/** Chooses the map styles of an output. */
public final class Styles {
    private Styles() {}

    /** The first is the default. */
    public static List<Style> of(Option output, Outcome outcome) {
        if (output.equals(OutputOption.NEW_SITES)) {
            return ShippedStyles.SITES;
        }
        if (!output.equals(OutputOption.OUTPUT)) {
            return List.of();
        }
        if (outcome.finding(Zoning.class).isEmpty()) {
            return ShippedStyles.MASSES;
        }
        if (outcome.finding(Fit.class).isPresent()) {
            return ShippedStyles.FIT;
        }
        boolean mixed = outcome.finding(Siting.class)
                .filter(siting ->
                        siting.after().zones().size() > siting.newSites().size())
                .isPresent();
        return mixed ? ShippedStyles.LOCATE : ShippedStyles.ZONES;
    }
}
