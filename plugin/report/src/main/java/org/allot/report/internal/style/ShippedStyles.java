package org.allot.report.internal.style;

import java.util.List;
import java.util.stream.Stream;
import org.allot.CostUnit;
import org.allot.process.data.Style;

/**
 * The styles that Allot ships; the first of each list is the default. Their classes climb in steps of about two or three,
 * so one style serves a village and a country and its legend still reads in metres or minutes.
 */
public final class ShippedStyles {
    private static final Scale DISTANCE =
            Scale.of(Palette.COOL, Scale::distance, 250, 500, 1e3, 2e3, 5e3, 10e3, 20e3, 50e3);
    private static final Scale TIME = Scale.of(Palette.COOL, Scale::time, 5, 10, 15, 20, 30, 60, 120, 240);
    private static final Scale CAPACITY = Scale.of(Palette.COOL, Scale::plain, 3, 10, 30, 100, 300, 1000, 3000);

    private ShippedStyles() {}

    /** For a layer of service zones. */
    public static List<Style> zones(CostUnit unit) {
        Scale shares = Scale.of(Palette.DIVERGING, Scale::percent, 0.8, 0.92, 0.98, 1.02, 1.08, 1.2);
        Scale pressure = Scale.of(Palette.DIVERGING, Scale::percent, 0.5, 0.75, 0.95, 1.05, 1.33, 2);
        return List.of(
                bySite(),
                byCost(unit),
                zones("zones_by_load", "Zones by load", Formula.of("load"), Scale.LOAD),
                zones("zones_by_share", "Zones by load relative to their share", Formula.LOAD_OF_SHARE, shares),
                bySaving(unit),
                zones(
                        "zones_by_pressure",
                        "Zones by their demand if everyone went to the nearest site",
                        Formula.ratio("nearest", "demand"),
                        pressure));
    }

    /** For a goodness-of-fit partition. */
    public static List<Style> fit() {
        return List.of(
                zones("zones_by_elongation", "Zones by elongation", Formula.of("elongation"), Scale.ELONGATION),
                bySite(),
                byCost(CostUnit.METRES));
    }

    /** For the zones of existing, new and closed sites. */
    public static List<Style> locate(CostUnit unit) {
        String title = "Zones of new and existing sites";
        Formula isNew = Formula.of("new");
        Style byNew = new Style(
                "zones_by_new",
                title,
                Qml.fills(isNew, Scale.NEW).withClosedSites().withSites(),
                Sld.fills(title, isNew, Scale.NEW));
        return Stream.concat(Stream.of(byNew), zones(unit).stream()).toList();
    }

    /** For points that stand for a raster. Their masses may be in any unit, so each is compared with the mean. */
    public static List<Style> masses() {
        Scale scale = Scale.of(Palette.COOL, Scale::percent, 0.25, 0.5, 0.8, 1.25, 2);
        return List.of(new Style(
                "points_by_mass",
                "Points by mass relative to the mean",
                Qml.points("\"mass\" / mean(\"mass\")", scale).alone(),
                null));
    }

    /** For a layer of points that have a {@code capacity}. */
    public static List<Style> sites() {
        return List.of(sites("sites_by_capacity", Formula.of("capacity")));
    }

    /** For districts with their figures. */
    public static List<Style> districts(CostUnit unit) {
        Scale unserved = Scale.of(Palette.UNSERVED, Scale::percent, 0.01, 0.1, 0.25, 0.5);
        return List.of(
                areas(
                        "districts_by_" + word(unit),
                        "Districts by mean " + word(unit),
                        Formula.of("mean_cost"),
                        costs(unit)),
                areas(
                        "districts_by_unserved",
                        "Districts by the share that is unserved",
                        Formula.ratio("unserved", "demand"),
                        unserved));
    }

    /** For the areas that change hands. */
    public static List<Style> changes() {
        Scale moved = Scale.of(Palette.WARM, Scale::plain, 1, 10, 100, 1000);
        return List.of(areas("changes_by_demand", "Changes by the demand that moves", Formula.of("demand"), moved));
    }

    /** For whole units, in the colours of their zones. */
    public static List<Style> units(boolean points) {
        String name = points ? "addresses_by_site" : "units_by_site";
        String title = points ? "Addresses by site" : "Units by site";
        return List.of(new Style(name, title, Qml.members(points).alone(), Sld.members(title, points)));
    }

    /** For the streets that were used. */
    public static List<Style> streets() {
        String title = "Streets by the demand that passes";
        Formula flow = Formula.of("flow");
        return List.of(new Style(
                "streets_by_flow", title, Qml.lines(flow, Scale.FLOW).alone(), Sld.lines(title, flow, Scale.FLOW)));
    }

    /** For the raster of unserved demand. */
    public static List<Style> unserved() {
        Scale scale = Scale.of(Palette.UNSERVED, Scale::plain, 1, 10, 100, 1000);
        return List.of(RasterStyle.clearAtZero("unserved", "Unserved demand in each pixel", scale));
    }

    /** For the raster of each cell's cost. */
    public static List<Style> travel(CostUnit unit) {
        return List.of(
                RasterStyle.of("travel_" + word(unit), "Each cell's " + word(unit) + " to its site", costs(unit)));
    }

    /** Each once, with those that are meant for the user's own layers. */
    static List<Style> all() {
        return Stream.of(CostUnit.values())
                .flatMap(unit -> Stream.of(
                        locate(unit),
                        districts(unit),
                        travel(unit),
                        fit(),
                        masses(),
                        sites(),
                        changes(),
                        units(true),
                        units(false),
                        streets(),
                        unserved(),
                        List.of(sites("sites_by_field", Formula.CHOSEN_CAPACITY))))
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    private static Style bySite() {
        return new Style(
                "zones_by_site", "Zones by site", Qml.neighbours().withSites(), Sld.neighbours("Zones by site"));
    }

    private static Style byCost(CostUnit unit) {
        return zones("zones_by_" + word(unit), "Zones by mean " + word(unit), Formula.of("mean_cost"), costs(unit));
    }

    private static Style bySaving(CostUnit unit) {
        boolean minutes = unit == CostUnit.MINUTES;
        return zones(
                minutes ? "zones_by_time_saved" : "zones_by_saving",
                "Zones by travel saved by taking one more unit of demand",
                Formula.of("saving"),
                minutes
                        ? Scale.of(Palette.DIVERGING, Scale::time, -120, -30, -10, -2, 2, 10, 30, 120)
                        : Scale.of(Palette.DIVERGING, Scale::distance, -25e3, -5e3, -1e3, -200, 200, 1e3, 5e3, 25e3));
    }

    private static Scale costs(CostUnit unit) {
        return unit == CostUnit.MINUTES ? TIME : DISTANCE;
    }

    private static String word(CostUnit unit) {
        return unit == CostUnit.MINUTES ? "time" : "distance";
    }

    private static Style zones(String name, String title, Formula value, Scale scale) {
        return new Style(name, title, Qml.fills(value, scale).withSites(), Sld.fills(title, value, scale));
    }

    private static Style areas(String name, String title, Formula value, Scale scale) {
        return new Style(name, title, Qml.fills(value, scale).alone(), Sld.fills(title, value, scale));
    }

    private static Style sites(String name, Formula capacity) {
        String title = "Sites by capacity";
        return new Style(
                name, title, Qml.points(capacity.qgis(), CAPACITY).alone(), Sld.points(title, capacity, CAPACITY));
    }
}
