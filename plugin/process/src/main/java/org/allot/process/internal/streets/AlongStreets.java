package org.allot.process.internal.streets;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.allot.CostUnit;
import org.allot.Progress;
import org.allot.Street;
import org.allot.Streets;
import org.allot.Travel;
import org.allot.Zoning;
import org.allot.process.data.Inputs;
import org.allot.process.data.Landmarks;
import org.allot.process.data.Outcome;
import org.allot.process.data.StreetExtract;
import org.allot.process.data.StreetExtract.Mode;
import org.allot.process.internal.crs.Earth;
import org.allot.process.internal.crs.Footprint;
import org.allot.process.internal.crs.Frame;
import org.allot.process.internal.crs.MeasuringPlane;
import org.allot.process.internal.crs.Placement;
import org.allot.process.internal.demand.LocatedDemand;
import org.allot.process.internal.parcels.Parcel;
import org.allot.process.internal.run.Run;
import org.allot.process.internal.travel.LineLayer;
import org.allot.process.internal.travel.Way;
import org.allot.process.internal.travel.Ways;
import org.allot.process.option.DemandOption;
import org.allot.process.option.Options;
import org.allot.process.option.Quantities;
import org.allot.process.option.StreetOption;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Travel along the streets of an OpenStreetMap file or a layer of lines. */
public final class AlongStreets implements Way {
    /** Routes may leave the study by this many metres, or by a quarter of its size if that is more. */
    private static final double MARGIN = 10_000;

    private static final double MARGIN_BY_CAR = 30_000;

    private static final Map<String, Double> KMH = Map.of("", 1.0, "kmh", 1.0, "kph", 1.0, "mph", 1.609344, "ms", 3.6);

    private final LocatedDemand demand;
    private final Run run;
    private final Options options;
    private final @Nullable StreetExtract extract;
    private final Optional<LineLayer> barriers;

    /** Only until it is read: a million rows take half a gigabyte. */
    private @Nullable StreetLayer layer;

    public AlongStreets(Inputs inputs, LocatedDemand demand, Run run) {
        this.demand = demand;
        this.run = run;
        options = run.options();
        extract = inputs.get(StreetOption.STREETS, StreetExtract.class);
        if (extract != null) {
            options.refuseAny(
                    List.of(
                            StreetOption.SPEED_FIELD,
                            StreetOption.ONEWAY_FIELD,
                            StreetOption.NO_JOIN_FIELD,
                            StreetOption.JOIN_WITHIN,
                            StreetOption.STREETS_LAYER,
                            StreetOption.STREETS_CRS),
                    "a layer of lines, but the streets are an OpenStreetMap file");
        }
        layer = extract == null ? new StreetLayer(inputs, demand, run) : null;
        inputs.release(StreetOption.STREETS);
        barriers = LineLayer.barriers(inputs, demand, run);
    }

    /** Refuses bad options without any data. */
    public static void check(Options options) {
        speed(options);
        Placement.given(options, StreetOption.STREETS_CRS, Frame.wgs84());
    }

    public static boolean isInMinutes(Options options) {
        return options.has(StreetOption.STREETS)
                && options.choice(StreetOption.COST).equals("time");
    }

    @Override
    public String name() {
        return "streets";
    }

    /** OpenStreetMap's licence asks for this on every map that shows its streets. */
    @Override
    public Map<String, Object> figures() {
        return extract == null ? Map.of() : Map.of("streets_credit", "© OpenStreetMap contributors");
    }

    @Override
    public Travel read(List<Coordinate> sites, MeasuringPlane plane, Progress progress) {
        Footprint near = surroundings(sites, plane);
        Streets streets = Streets.of(lines(near))
                .withEndsJoined(
                        extract != null
                                ? 0
                                : options.number(StreetOption.JOIN_WITHIN).orElseThrow())
                .withCost(isInMinutes(options) ? CostUnit.MINUTES : CostUnit.METRES)
                .withDirection(Ways.direction(options));
        if (barriers.isPresent()) {
            streets = streets.withBarriers(barriers.get().near(near));
        }
        if (demand.layer().stream().flatMap(rows -> rows.parcels().stream()).anyMatch(Parcel::isPoint)) {
            streets = streets.withSteppedBorders();
        }
        OptionalDouble cellSize = options.number(DemandOption.CELL_SIZE);
        return cellSize.isPresent() ? streets.withCellSize(cellSize.getAsDouble()) : streets;
    }

    @Override
    public void addOutputs(Zoning zoning, Outcome outcome) {
        outcome.with(StreetOption.USED_STREETS, new UsedStreetLayer(zoning, demand));
        barriers.ifPresent(lines -> outcome.found(lines.as(Landmarks.Type.BARRIERS)));
    }

    /** In km/h; NaN for text that is no speed. */
    static double kmh(String text) {
        return Quantities.withUnit(text.strip().toLowerCase(Locale.ROOT).replaceFirst("m/([hs])$", "m$1"), KMH);
    }

    private List<Street> lines(Footprint near) {
        if (extract == null) {
            StreetLayer rows = Objects.requireNonNull(layer);
            layer = null;
            return rows.near(near, mode(), speed(options));
        }
        Frame frame = demand.frame();
        Optional.ofNullable(Frame.wgs84().datumDoubt(frame))
                .ifPresent(doubt -> run.warn("OpenStreetMap is in WGS84. " + doubt));
        double middle = frame.toDegrees(near.centre()).x;
        Envelope degrees = new Envelope();
        near.lattice().stream()
                .map(frame::toDegrees)
                .filter(Coordinate::isValid)
                .forEach(point -> degrees.expandToInclude(Earth.unwrap(point.x, middle), point.y));
        return extract.read(
                new StreetExtract.Wanted(mode(), speed(options), degrees, frame::fromDegrees, run::stopIfCancelled));
    }

    private Footprint surroundings(List<Coordinate> sites, MeasuringPlane plane) {
        Envelope box = demand.inUse().envelope();
        sites.forEach(box::expandToInclude);
        Coordinate centre = box.centre();
        double width = metres(plane, box.getMinX(), centre.y, box.getMaxX(), centre.y);
        double height = metres(plane, centre.x, box.getMinY(), centre.x, box.getMaxY());
        double margin = Math.max(mode() == Mode.CAR ? MARGIN_BY_CAR : MARGIN, Math.max(width, height) / 4);
        box.expandBy(box.getWidth() * margin / width, box.getHeight() * margin / height);
        return Footprint.of(demand.frame(), box);
    }

    private static double metres(MeasuringPlane plane, double x, double y, double otherX, double otherY) {
        Coordinate from = plane.projection().toMetres(new Coordinate(x, y));
        return from.distance(plane.projection().toMetres(new Coordinate(otherX, otherY)));
    }

    private Mode mode() {
        return Mode.valueOf(options.choice(StreetOption.MODE).toUpperCase(Locale.ROOT));
    }

    private static OptionalDouble speed(Options options) {
        if (!options.has(StreetOption.SPEED)) {
            return OptionalDouble.empty();
        }
        double kmh = kmh(options.word(StreetOption.SPEED));
        if (!(kmh >= StreetLayer.SLOWEST && kmh <= StreetLayer.FASTEST)) {
            throw options.refuse(StreetOption.SPEED, "a speed from 0.1 to 400 km/h, such as 4km/h, 3mph or 1.2m/s");
        }
        return OptionalDouble.of(kmh);
    }
}
