package org.allot.process.internal.travel;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.allot.InvalidInputException;
import org.allot.Terrain;
import org.allot.process.internal.run.Run;
import org.allot.process.internal.travel.SpeedTable.Speed;
import org.allot.process.option.TravelOption;
import org.allot.process.text.NumberColumn;
import org.allot.process.text.Words;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** A raster of classes, and roads over it, with their speeds from a table. */
final class LandCover implements Paces {
    /** A raster with more classes than this that have no speed is no raster of classes. */
    private static final int MOST_UNKNOWN = 1000;

    /** AccessMod adds this to the classes of roads, to keep them apart from those of the land. */
    private static final int ROAD_OFFSET = 1000;

    private static final int LISTED = 20;

    private final PlacedRaster raster;
    private final SpeedTable table;
    private final Run run;
    private final List<Road> roads = new ArrayList<>();
    private final Map<Double, Long> unknown = new TreeMap<>();

    private record Road(Geometry lines, Speed speed) {}

    LandCover(PlacedRaster raster, SpeedTable table, @Nullable LineLayer roadLayer, Run run) {
        this.raster = raster;
        this.table = table;
        this.run = run;
        if (roadLayer != null) {
            readRoads(roadLayer);
        }
    }

    @Override
    public void convert(double[] values, boolean[] onFoot) {
        double last = Double.NaN;
        Speed speed = null;
        for (int i = 0; i < values.length; i++) {
            if (Double.isNaN(values[i])) {
                continue;
            }
            if (values[i] != last) {
                last = values[i] + 0.0;
                speed = table.ofClass(last);
            }
            if (speed == null && unknown.merge(last, 1L, Long::sum) == 1 && unknown.size() > MOST_UNKNOWN) {
                throw new InvalidInputException("The " + raster.name() + " has more than " + Words.number(MOST_UNKNOWN)
                        + " values that are not in the " + table.name() + ", so it does not seem to hold classes. For"
                        + " paces or speeds, use " + run.options().name(TravelOption.FRICTION) + ".");
            }
            values[i] = speed == null ? Double.NaN : speed.pace();
            onFoot[i] = speed != null && speed.onFoot();
        }
    }

    @Override
    public void finish(Terrain.Builder terrain) {
        refuseUnknown(raster.name(), unknown, "cell");
        roads.forEach(road -> terrain.road(road.lines, road.speed.pace(), road.speed.onFoot()));
    }

    private void readRoads(LineLayer layer) {
        String field = Objects.requireNonNull(layer.layer().attribute(TravelOption.ROAD_CLASS, run.options()));
        NumberColumn numbers = layer.layer().numbers(field);
        Map<Object, List<Geometry>> byClass = new LinkedHashMap<>();
        layer.forEachNear(
                raster.footprint(),
                (row, lines) -> byClass.computeIfAbsent(
                                Objects.requireNonNullElse(SpeedTable.key(row.value(field), numbers), ""),
                                key -> new ArrayList<>())
                        .add(lines));
        boolean offset = !byClass.isEmpty()
                && byClass.keySet().stream()
                        .allMatch(key -> key instanceof Double own
                                && own < ROAD_OFFSET
                                && table.ofClass(own + ROAD_OFFSET) != null);
        if (offset) {
            run.warn("As in AccessMod, 1,000 was added to each road's class, since the " + table.name()
                    + " has all those classes.");
        }
        Map<Object, Long> missing = new LinkedHashMap<>();
        byClass.forEach((key, lines) -> {
            Speed ofClass = table.ofClass(offset ? (Object) ((Double) key + ROAD_OFFSET) : key);
            Speed speed = ofClass != null ? ofClass : table.ofLabel(key);
            if (speed == null) {
                missing.put(key, (long) lines.size());
            } else {
                lines.forEach(line -> roads.add(new Road(line, speed)));
            }
        });
        refuseUnknown("roads layer (" + run.options().name(TravelOption.ROADS) + ")", missing, "line");
    }

    private void refuseUnknown(String input, Map<?, Long> counts, String noun) {
        if (!counts.isEmpty()) {
            List<String> classes = counts.entrySet().stream()
                    .map(entry -> SpeedTable.show(entry.getKey()) + " (" + Words.count(entry.getValue(), noun) + ")")
                    .toList();
            throw new InvalidInputException("The " + input + " has " + (counts.size() == 1 ? "a class" : "classes")
                    + " without a speed: " + Words.some(classes, LISTED) + ". Add a row for each to the " + table.name()
                    + ", with the speed 0 if it cannot be crossed.");
        }
    }
}
