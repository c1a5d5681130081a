package org.allot.process.option;

import static org.allot.process.option.Command.DISTANCE;
import static org.allot.process.option.Command.FIT;
import static org.allot.process.option.Command.LOCATE;
import static org.allot.process.option.Command.ZONES;
import static org.allot.process.option.Declare.layerOf;
import static org.allot.process.option.Declare.option;

/** How to read the layer of sites, or of other points. */
public enum SiteOption implements Option {
    ID(option(
                    Kind.FIELD,
                    "Identifier field",
                    "Identifies each point in messages, and becomes site_id. Without it, rows are numbered from 1.")
            .about(FileOption.SITES)),
    WHERE(option(
                    Kind.TEXT,
                    "Only the sites where",
                    "Uses only the points that match a condition, such as \"type = 'primary' AND places > 100\".")
            .labelled("CONDITION")
            .about(FileOption.SITES)),
    LAYER(layerOf(FileOption.SITES, "the points")),
    X(option(
                    Kind.FIELD,
                    "X field",
                    "A table's column of longitudes or eastings, if its name is unusual; alone, its column of WKT.")
            .about(FileOption.SITES)
            .onlyIn(Host.COMMAND_LINE, Host.QGIS)),
    Y(option(Kind.FIELD, "Y field", "A table's column of latitudes or northings, if its name is unusual.")
            .about(FileOption.SITES)
            .onlyIn(Host.COMMAND_LINE, Host.QGIS)),
    SITES_CRS(option(
                    Kind.CRS,
                    "CRS of the sites",
                    "The CRS of the points, such as EPSG:25832, in place of a missing or wrong one. 'demand' stands for the demand's.")
            .about(FileOption.SITES)),
    SWAP_AXES(
            option(Kind.SWITCH, "Swap the sites' x and y", "The points' x and y are exchanged, as with latitude first.")
                    .about(FileOption.SITES)),
    SKIP_INVALID(option(
                    Kind.SWITCH,
                    "Skip invalid sites",
                    "Leaves out rows that lack a location or a number, or lie very far from the rest, and names them. Without it they are an error.")
            .of(ZONES, LOCATE, FIT, DISTANCE));

    @SuppressWarnings("ImmutableEnumChecker")
    private final Declaration declaration;

    SiteOption(Declare declare) {
        declaration = declare.done();
    }

    @Override
    public Declaration declaration() {
        return declaration;
    }
}
