package org.allot.internal.streets;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.allot.internal.raster.Points;

/** Joins the ends of lines to the lines that they all but touch, each by a short straight link. */
final class Joints {
    /** A place is already joined to an end if the streets lead there within this many gaps. */
    private static final double DETOUR = 3;

    private final Segments segments;
    private final BitSet ends;
    private final double gap;
    private final Arms arms;
    private final SegmentTree tree;
    private final List<Link> links = new ArrayList<>();

    private record Link(int end, int target, double share, double length) {}

    private Joints(Linework lines, double gap) {
        segments = lines.segments();
        ends = lines.ends();
        this.gap = gap;
        arms = new Arms(segments);
        tree = new SegmentTree(segments, segment -> true);
    }

    static Segments join(Linework lines, double gap) {
        if (gap == 0) {
            return lines.segments();
        }
        Joints joints = new Joints(lines, gap);
        lines.ends().stream().filter(joints::isOnGround).forEach(joints::link);
        return joints.links.isEmpty() ? lines.segments() : joints.linked();
    }

    /** Where two pieces of a bridge meet, they do not meet the street below. */
    private boolean isOnGround(int end) {
        boolean onGround = arms.count(end) == 1;
        for (int arm = arms.first(end); arm < arms.first(end + 1); arm++) {
            onGround |= segments.going(arms.segment(arm)).joinable();
        }
        return onGround;
    }

    /** Not only to the nearest line: four ends at a crossing would make two pairs. */
    private void link(int end) {
        double x = segments.x(end);
        double y = segments.y(end);
        List<Link> offers = new ArrayList<>();
        tree.near(x, y, gap, target -> {
            double share = segments.along(target, x, y);
            if (!segments.going(target).joinable()) {
                share = Math.rint(share);
                if (!ends.get(share == 0 ? segments.start(target) : segments.end(target))) {
                    return;
                }
            }
            double length = segments.distance(end, segments.xAt(target, share), segments.yAt(target, share));
            if (length <= gap && segments.start(target) != end && segments.end(target) != end) {
                offers.add(new Link(end, target, share, length));
            }
        });
        if (!offers.isEmpty()) {
            offers.sort(Comparator.comparingDouble(Link::length));
            Map<Integer, Double> reached = new HashMap<>();
            spread(end, 0, reached);
            offers.forEach(offer -> accept(offer, reached));
        }
    }

    private void accept(Link link, Map<Integer, Double> reached) {
        int start = segments.start(link.target);
        int end = segments.end(link.target);
        double before = link.share * segments.length(link.target);
        double after = segments.length(link.target) - before;
        double never = Double.POSITIVE_INFINITY;
        if (Math.min(reached.getOrDefault(start, never) + before, reached.getOrDefault(end, never) + after)
                > DETOUR * gap) {
            links.add(link);
            spread(start, link.length + before, reached);
            spread(end, link.length + after, reached);
        }
    }

    /** Notes how far the vertices around one are along the streets. */
    private void spread(int from, double metres, Map<Integer, Double> reached) {
        List<Integer> queue = new ArrayList<>(List.of(from));
        reached.merge(from, metres, Math::min);
        for (int i = 0; i < queue.size(); i++) {
            int vertex = queue.get(i);
            for (int arm = arms.first(vertex); arm < arms.first(vertex + 1); arm++) {
                double further = reached.getOrDefault(vertex, metres) + segments.length(arms.segment(arm));
                if (further < reached.getOrDefault(arms.farEnd(arm), DETOUR * gap)) {
                    reached.put(arms.farEnd(arm), further);
                    queue.add(arms.farEnd(arm));
                }
            }
        }
    }

    private Segments linked() {
        Points places = new Points();
        links.forEach(link -> places.add(segments.xAt(link.target, link.share), segments.yAt(link.target, link.share)));
        int[] feet = new int[links.size()];
        Segments pieces =
                segments.split(places, links.stream().mapToInt(Link::target).toArray(), feet);
        int[] alias = IntStream.range(0, pieces.vertices()).toArray();
        Set<List<Integer>> made = new HashSet<>();
        for (int i = 0; i < feet.length; i++) {
            int end = links.get(i).end;
            if (links.get(i).length < Segments.SAME_PLACE) {
                alias[resolve(alias, feet[i])] = resolve(alias, end);
            } else if (made.add(List.of(Math.min(end, feet[i]), Math.max(end, feet[i])))) {
                Going own = segments.going(arms.segment(arms.first(end)));
                double speed = Math.max(own.speed(), own.backSpeed());
                pieces.add(end, feet[i], new Going(speed, speed, false));
            }
        }
        Segments joined = pieces.blank();
        for (int piece = 0; piece < pieces.size(); piece++) {
            joined.add(resolve(alias, pieces.start(piece)), resolve(alias, pieces.end(piece)), pieces.going(piece));
        }
        return joined;
    }

    private static int resolve(int[] alias, int vertex) {
        int same = vertex;
        while (alias[same] != same) {
            same = alias[same];
        }
        return same;
    }
}
