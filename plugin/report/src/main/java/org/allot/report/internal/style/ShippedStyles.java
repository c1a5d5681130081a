package org.allot.report.internal.style;

import java.util.List;
import java.util.stream.Stream;
import org.allot.process.data.Style;

/**
 * The styles that Allot ships. Their classes climb in steps of about two or three, so one style serves a village and a
 * country and its legend still reads in metres.
 */
public final class ShippedStyles {
    private static final Style BY_SITE =
            new Style("zones_by_site", "Zones by site", Qml.neighbours(), Sld.neighbours("Zones by site"));

    private static final Style BY_DISTANCE = zones(
            "zones_by_distance",
            "Zones by mean distance",
            "mean_cost",
            Scale.of(Palette.COOL, Scale::distance, 250, 500, 1e3, 2e3, 5e3, 10e3, 20e3, 50e3));

    private static final Style BY_LOAD = zones("zones_by_load", "Zones by load", "load", Scale.LOAD);

    private static final Style BY_SHARE = new Style(
            "zones_by_share",
            "Zones by load relative to their share",
            Qml.zones(
                    "\"load\" * sum(\"capacity\") / sum(\"demand\")",
                    Scale.of(Palette.DIVERGING, Scale::percent, 0.8, 0.92, 0.98, 1.02, 1.08, 1.2)),
            null);

    private static final Style BY_SAVING = zones(
            "zones_by_saving",
            "Zones by travel saved by one more place",
            "saving",
            Scale.of(Palette.DIVERGING, Scale::distance, -25e3, -5e3, -1e3, -200, 200, 1e3, 5e3, 25e3));

    private static final Style BY_ELONGATION =
            zones("zones_by_elongation", "Zones by elongation", "elongation", Scale.ELONGATION);

    private static final Scale CAPACITY = Scale.of(Palette.COOL, Scale::plain, 3, 10, 30, 100, 300, 1000, 3000);

    /** For a layer of service zones; the first is its default. */
    public static final List<Style> ZONES = List.of(BY_SITE, BY_DISTANCE, BY_LOAD, BY_SHARE, BY_SAVING);

    /** For a goodness-of-fit partition; the first is its default. */
    public static final List<Style> FIT = List.of(BY_ELONGATION, BY_SITE, BY_DISTANCE);

    /** For the zones of existing and new sites; the first is its default. */
    public static final List<Style> LOCATE = Stream.concat(
                    Stream.of(zones("zones_by_new", "Zones of new and existing sites", "new", Scale.NEW)),
                    ZONES.stream())
            .toList();

    /** For points that stand for a raster. Their masses may be in any unit, so each is compared with the mean. */
    public static final List<Style> MASSES = List.of(new Style(
            "points_by_mass",
            "Points by mass relative to the mean",
            Qml.points("\"mass\" / mean(\"mass\")", Scale.of(Palette.COOL, Scale::percent, 0.25, 0.5, 0.8, 1.25, 2)),
            null));

    /** For a layer of points that have a {@code capacity}. */
    public static final List<Style> SITES = List.of(new Style(
            "sites_by_capacity",
            "Sites by capacity",
            Qml.points("\"capacity\"", CAPACITY),
            Sld.points("Sites by capacity", "capacity", CAPACITY)));

    private ShippedStyles() {}

    private static Style zones(String name, String title, String attribute, Scale scale) {
        return new Style(name, title, Qml.zones('"' + attribute + '"', scale), Sld.zones(title, attribute, scale));
    }
}
