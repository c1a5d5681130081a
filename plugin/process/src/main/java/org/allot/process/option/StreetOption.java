package org.allot.process.option;

import static org.allot.process.option.Command.LOCATE;
import static org.allot.process.option.Command.ZONES;
import static org.allot.process.option.Declaration.Trait.COMMON;
import static org.allot.process.option.Declaration.Trait.LEADING;
import static org.allot.process.option.Declare.crsOf;
import static org.allot.process.option.Declare.layerOf;
import static org.allot.process.option.Declare.option;

/** Travel along streets. */
public enum StreetOption implements Option {
    STREETS(option(
                    Kind.FEATURES,
                    "Streets",
                    "Travel in minutes along any layer of lines or, outside WPS, an OpenStreetMap .pbf or .osm file.")
            .holding(Shape.LINES)
            .of(ZONES, LOCATE)
            .being(LEADING)),
    MODE(option(Kind.CHOICE, "Mode", "How people travel on the streets: walk, bike or car.")
            .choice("walk", "On foot")
            .choice("bike", "By bicycle")
            .choice("car", "By car")
            .about(STREETS)
            .being(COMMON)),
    SPEED(option(Kind.TEXT, "Speed", "Replaces the mode's speeds on the streets. In km/h, mph or m/s, such as 4km/h.")
            .labelled("SPEED")
            .about(STREETS)),
    COST(option(
                    Kind.CHOICE,
                    "Cost",
                    "time, or distance for the shortest route in metres, which goes with --max-distance.")
            .choice("time", "Time: the quickest route")
            .choice("distance", "Distance: the shortest route")
            .about(STREETS)),
    SPEED_FIELD(option(
                    Kind.FIELD,
                    "Speed field",
                    "For a layer of lines: each one's speed in km/h. 0 closes it, and an empty value is the mode's speed.")
            .about(STREETS)),
    ONEWAY_FIELD(option(
                    Kind.FIELD,
                    "One-way field",
                    "For a layer of lines: yes, 1 or FT for one way along the line; -1 or TF against it; no, 0 or empty for both.")
            .about(STREETS)),
    NO_JOIN_FIELD(option(
                    Kind.FIELD,
                    "No-join field",
                    "For a layer of lines: yes or 1 on motorways, bridges and tunnels, which nobody joins from the side.")
            .about(STREETS)),
    JOIN_WITHIN(option(
                    Kind.DISTANCE,
                    "Join ends within",
                    "For a layer of lines: an end this near to another line is joined to it.")
            .allowing(metres -> metres >= 0 && metres <= 100, "a distance from 0 to 100m, such as 5m")
            .byDefault("2m")
            .about(STREETS)),
    USED_STREETS(option(
                    Kind.LAYER_OUTPUT,
                    "Used streets",
                    "The network that was used, with its times and the demand that passes along each line.")
            .holding(Shape.LINES)
            .about(STREETS)),
    STREETS_LAYER(layerOf(STREETS, "the streets")),
    STREETS_CRS(crsOf("the streets", STREETS));

    @SuppressWarnings("ImmutableEnumChecker")
    private final Declaration declaration;

    StreetOption(Declare declare) {
        declaration = declare.done();
    }

    @Override
    public Declaration declaration() {
        return declaration;
    }
}
