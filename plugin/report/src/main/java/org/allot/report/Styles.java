package org.allot.report;

import java.util.List;
import org.allot.CostUnit;
import org.allot.Fit;
import org.allot.Siting;
import org.allot.Zoning;
import org.allot.process.data.Outcome;
import org.allot.process.data.Style;
import org.allot.process.option.Option;
import org.allot.report.internal.style.ShippedStyles;
import org.locationtech.jts.geom.Puntal;

/** Chooses the map styles of an output. */
public final class Styles {
    private Styles() {}

    /** The first is the default. */
    public static List<Style> of(Option output, Outcome outcome) {
        CostUnit unit = CostUnit.MINUTES.symbol().equals(outcome.summary().get("cost_unit"))
                ? CostUnit.MINUTES
                : CostUnit.METRES;
        return switch (output.name()) {
            case "OUTPUT" -> main(outcome, unit);
            case "NEW_SITES" -> ShippedStyles.sites();
            case "UNSERVED" -> ShippedStyles.unserved();
            case "TRAVEL_RASTER" -> ShippedStyles.travel(unit);
            case "USED_STREETS" -> ShippedStyles.streets();
            case "BY_DISTRICT" -> ShippedStyles.districts(unit);
            case "CHANGES" -> ShippedStyles.changes();
            case "UNITS" -> ShippedStyles.units(holdsPoints(output, outcome));
            default -> List.of();
        };
    }

    private static List<Style> main(Outcome outcome, CostUnit unit) {
        if (outcome.finding(Zoning.class).isEmpty()) {
            return ShippedStyles.masses();
        }
        if (outcome.finding(Fit.class).isPresent()) {
            return ShippedStyles.fit();
        }
        boolean mixed = outcome.finding(Siting.class)
                .filter(siting ->
                        siting.after().zones().size() > siting.newSites().size())
                .isPresent();
        return mixed ? ShippedStyles.locate(unit) : ShippedStyles.zones(unit);
    }

    private static boolean holdsPoints(Option output, Outcome outcome) {
        return Puntal.class.isAssignableFrom(outcome.layer(output)
                .orElseThrow()
                .inDemandCrs()
                .getSchema()
                .getGeometryDescriptor()
                .getType()
                .getBinding());
    }
}
