package org.allot.formats.internal.osm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import net.sf.geographiclib.Geodesic;
import org.allot.Street;
import org.allot.formats.internal.file.UnreadableException;
import org.allot.process.data.StreetExtract.Wanted;
import org.allot.process.text.Words;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.impl.PackedCoordinateSequenceFactory;

/** Keeps the nodes near the study, and makes streets of the ways through them. */
final class OsmStreets implements OsmListener {
    private static final GeometryFactory PACKED = new GeometryFactory(PackedCoordinateSequenceFactory.DOUBLE_FACTORY);

    /** OpenStreetMap's positions are whole numbers of these in a degree. */
    private static final double STEPS = 1e7;

    /** About 2 cm to the north. */
    private static final long ASIDE = 2;

    /** How many metres before a blocking node a street ends. */
    private static final double CLEARANCE = 0.25;

    private static final int BETWEEN_POLLS = 1 << 14;

    private final Wanted wanted;
    private final Profile profile;
    private final double middle;
    /** Longitude in the upper half, and latitude in the lower. */
    private final LongTable positions = new LongTable();

    private final LongTable nodesByPosition = new LongTable();
    private final Set<Long> blocking = new HashSet<>();
    private final List<Street> streets = new ArrayList<>();
    private final Envelope extent = new Envelope();
    private long heard;
    private boolean hasWays;
    private boolean hasLateNodes;

    OsmStreets(Wanted wanted) {
        this.wanted = wanted;
        profile = Profile.of(wanted.mode());
        middle = wanted.degrees().centre().x;
    }

    @Override
    public void node(long id, double longitude, double latitude, Supplier<Map<String, String>> tags) {
        if (keep(id, longitude, latitude)) {
            hasLateNodes |= hasWays;
            if (profile.isBlockedBy(tags.get())) {
                blocking.add(id);
            }
        }
    }

    @Override
    public void position(long node, double longitude, double latitude) {
        keep(node, longitude, latitude);
    }

    @Override
    public void way(long[] nodes, Supplier<Map<String, String>> tags) {
        poll();
        hasWays = true;
        int known = 0;
        for (long node : nodes) {
            known += positions.get(node) == LongTable.ABSENT ? 0 : 1;
        }
        if (known < 2) {
            return;
        }
        boolean whole = known == nodes.length;
        Passage passage = profile.passage(tags.get(), wanted.speed(), () -> whole ? length(nodes) : Double.NaN);
        if (!passage.isOpen()) {
            return;
        }
        // A way is cut where a node is missing, which is never bridged, and at a blocking node.
        for (int first = 0, i = 0; i <= nodes.length; i++) {
            if (i == nodes.length || positions.get(nodes[i]) == LongTable.ABSENT) {
                add(Arrays.copyOfRange(nodes, first, i), passage);
                first = i + 1;
            } else if (blocking.contains(nodes[i])) {
                add(Arrays.copyOfRange(nodes, first, i + 1), passage);
                first = i;
            }
        }
    }

    /** Forgets the ways if nodes came after them, as from Overpass, and says whether the file must be read again. */
    boolean startOver() {
        if (hasLateNodes) {
            streets.clear();
        }
        return hasLateNodes;
    }

    List<Street> all() throws UnreadableException {
        if (!streets.isEmpty()) {
            return streets;
        }
        if (extent.isNull() || !hasWays) {
            throw new UnreadableException("it has no " + (hasWays ? "nodes" : "ways")
                    + ". It may be cut short or filtered. Give an extract with the streets and their nodes.");
        }
        if (positions.isEmpty()) {
            throw new UnreadableException(
                    "it lies around " + Words.position(extent.centre()) + ", and the demand around "
                            + Words.position(wanted.degrees().centre())
                            + ", in longitude and latitude. Give an extract of the demand's region, or check the demand's CRS.");
        }
        throw new UnreadableException("it has no street near the demand that is open to the mode "
                + wanted.mode().name().toLowerCase(Locale.ROOT)
                + ". Give another mode, or an extract that is not filtered.");
    }

    private boolean keep(long node, double longitude, double latitude) {
        poll();
        extent.expandToInclude(longitude, latitude);
        double unwrapped = longitude - 360 * Math.rint((longitude - middle) / 360);
        boolean near = Math.abs(longitude) <= 180 && wanted.degrees().contains(unwrapped, latitude);
        if (near) {
            positions.putIfAbsent(node, Math.round(longitude * STEPS) << 32 | Math.round((latitude + 90) * STEPS));
        }
        return near;
    }

    private void add(long[] nodes, Passage passage) {
        if (nodes.length < 2) {
            return;
        }
        Coordinate[] points = new Coordinate[nodes.length];
        Arrays.setAll(points, i -> wanted.toMap().apply(degrees(nodes[i])));
        int last = nodes.length - 1;
        Coordinate start = clear(nodes[0], nodes[1], new LineSegment(points[0], points[1]));
        points[last] = clear(nodes[last], nodes[last - 1], new LineSegment(points[last], points[last - 1]));
        points[0] = start;
        LineString line = PACKED.createLineString(points);
        streets.add(new Street(line, passage.speed(), passage.backSpeed(), passage.joinable()));
    }

    /** Where a street ends that runs to a node from its neighbour. */
    private Coordinate clear(long node, long neighbour, LineSegment back) {
        return blocking.contains(node) ? back.pointAlong(Math.min(0.4, CLEARANCE / length(node, neighbour))) : back.p0;
    }

    /** Two nodes in one place, as on a bridge and below it, are moved apart so that their streets do not meet. */
    private Coordinate degrees(long node) {
        long position = positions.get(node);
        while (nodesByPosition.putIfAbsent(position, node) != node) {
            position += ASIDE;
        }
        return new Coordinate((position >> 32) / STEPS, (int) position / STEPS - 90);
    }

    private double length(long... nodes) {
        double metres = 0;
        for (int i = 1; i < nodes.length; i++) {
            Coordinate from = degrees(nodes[i - 1]);
            Coordinate to = degrees(nodes[i]);
            metres += Geodesic.WGS84.Inverse(from.y, from.x, to.y, to.x).s12;
        }
        return metres;
    }

    private void poll() {
        if (++heard % BETWEEN_POLLS == 0) {
            wanted.poll().run();
        }
    }
}
