package org.allot.process.internal.travel;

import java.util.List;
import org.allot.CostUnit;
import org.allot.InvalidInputException;
import org.allot.Progress;
import org.allot.Travel;
import org.allot.process.data.Inputs;
import org.allot.process.internal.crs.Frame;
import org.allot.process.internal.crs.MeasuringPlane;
import org.allot.process.internal.crs.Placement;
import org.allot.process.internal.demand.LocatedDemand;
import org.allot.process.internal.run.Run;
import org.allot.process.internal.streets.AlongStreets;
import org.allot.process.option.Option;
import org.allot.process.option.Options;
import org.allot.process.option.RuleOption;
import org.allot.process.option.StreetOption;
import org.allot.process.option.TravelOption;
import org.allot.process.text.Words;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Which way of travel the options choose. */
public final class Ways {
    /** These exclude each other. */
    private static final List<Option> SOURCES =
            List.of(TravelOption.FRICTION, TravelOption.LAND_COVER, StreetOption.STREETS);

    private Ways() {}

    /** Refuses options that contradict each other, without any data. */
    public static void check(Options options) {
        List<String> given =
                SOURCES.stream().filter(options::has).map(options::name).toList();
        if (given.size() > 1) {
            throw new InvalidInputException(
                    given.get(0) + " and " + given.get(1) + " are two ways to travel. Give only one of them.");
        }
        needs(options, TravelOption.LAND_COVER, TravelOption.SPEEDS, "a table of each class's speed");
        needs(options, TravelOption.ROADS, TravelOption.ROAD_CLASS, "the field that holds each road's class");
        if (!isTerrain(options) && (!given.isEmpty() || !options.has(TravelOption.BARRIERS))) {
            options.refuseAny(List.of(TravelOption.NEIGHBOURS), "travel over terrain or round barriers");
        }
        if (isStraight(options)) {
            options.refuseAny(
                    List.of(TravelOption.DIRECTION), "slopes and one-way streets, which straight lines ignore");
        }
        for (Option crs : List.of(TravelOption.TERRAIN_CRS, TravelOption.ROADS_CRS, TravelOption.BARRIERS_CRS)) {
            Placement.given(options, crs, Frame.wgs84());
        }
        AlongStreets.check(options);
        boolean minutes = unit(options) == CostUnit.MINUTES;
        if (minutes && options.has(RuleOption.MAX_DISTANCE)) {
            throw new InvalidInputException("With " + given.get(0) + " travel is in minutes, so "
                    + options.name(RuleOption.MAX_DISTANCE) + " does not apply. Give "
                    + options.example(TravelOption.MAX_TIME, "30min") + " instead"
                    + (options.has(StreetOption.STREETS)
                            ? ", or add " + options.example(StreetOption.COST, "distance") + "."
                            : "."));
        }
        if (!minutes && options.has(TravelOption.MAX_TIME)) {
            throw new InvalidInputException("Travel is in metres here, so " + options.name(TravelOption.MAX_TIME)
                    + " does not apply. Give " + options.name(RuleOption.MAX_DISTANCE) + ", or travel times with "
                    + (options.has(StreetOption.STREETS)
                            ? options.example(StreetOption.COST, "time")
                            : Words.either(SOURCES.stream().map(options::name).toList()))
                    + ".");
        }
    }

    public static Way of(Inputs inputs, LocatedDemand demand, Run run) {
        if (isTerrain(run.options())) {
            return new OverTerrain(inputs, demand, run);
        }
        if (run.options().has(StreetOption.STREETS)) {
            return new AlongStreets(inputs, demand, run);
        }
        return LineLayer.barriers(inputs, demand, run)
                .<Way>map(barriers -> new RoundBarriers(barriers, demand, run))
                .orElseGet(Straight::new);
    }

    public static CostUnit unit(Options options) {
        return isTerrain(options) || AlongStreets.isInMinutes(options) ? CostUnit.MINUTES : CostUnit.METRES;
    }

    /** The option that limits a trip, in the run's unit. */
    public static Option limit(Options options) {
        return options.has(TravelOption.MAX_TIME) ? TravelOption.MAX_TIME : RuleOption.MAX_DISTANCE;
    }

    public static Travel.Direction direction(Options options) {
        return options.choice(TravelOption.DIRECTION).equals("from-site")
                ? Travel.Direction.FROM_SITE
                : Travel.Direction.TO_SITE;
    }

    static int neighbours(Options options) {
        return Integer.parseInt(options.choice(TravelOption.NEIGHBOURS));
    }

    private static boolean isTerrain(Options options) {
        return options.has(TravelOption.FRICTION) || options.has(TravelOption.LAND_COVER);
    }

    private static boolean isStraight(Options options) {
        return SOURCES.stream().noneMatch(options::has) && !options.has(TravelOption.BARRIERS);
    }

    private static void needs(Options options, Option option, Option other, String what) {
        if (options.has(option) && !options.has(other)) {
            throw new InvalidInputException(options.name(option) + " needs " + options.name(other) + ", " + what + ".");
        }
    }

    private static final class Straight implements Way {
        @Override
        public String name() {
            return "straight";
        }

        @Override
        public @Nullable Travel read(List<Coordinate> sites, MeasuringPlane plane, Progress progress) {
            return null;
        }
    }
}
