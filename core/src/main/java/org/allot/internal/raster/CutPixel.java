package org.allot.internal.raster;

/**
 * A pixel that the study area's outline runs through, in coordinates of its own from 0 to 1.
 *
 * <p>The running sums spread the pixel's inside demand over all of it. The truth differs from that by a density whose
 * integral over the pixel is 0, and such a density is the derivative of a form that vanishes on the pixel's sides. With
 * L(x, y) the length inside the area to the left of a point, M(y) the area inside above a line, and f = M(1), that form
 * is L dy − d(x M) + f y dx. So a border that crosses the pixel corrects its own integral, and no other border changes.
 */
final class CutPixel {
    private final double count;
    /** Start and end of each edge of the part inside that is not horizontal. */
    private final Points edges = new Points();

    private final double fraction;

    CutPixel(double count, PixelPart inside) {
        this.count = count;
        fraction = inside.area();
        for (int i = 1; i < inside.size(); i++) {
            int from = inside.winding(i) > 0 ? i - 1 : i;
            int to = inside.winding(i) > 0 ? i : i - 1;
            for (int turn = 0; turn < Math.abs(inside.winding(i)) && inside.y(from) != inside.y(to); turn++) {
                edges.add(inside.x(from), inside.y(from));
                edges.add(inside.x(to), inside.y(to));
            }
        }
    }

    double demandInside() {
        return count * fraction;
    }

    /** What the segment must add to its integral over the running sums. */
    double correction(double x0, double y0, double x1, double y1) {
        return count
                * (integrate(x0, y0, x1, y1, false) * (y1 - y0)
                        - (x1 * areaAbove(y1) - x0 * areaAbove(y0))
                        + fraction * (x1 - x0) * (y0 + y1) / 2);
    }

    /** The mean density along the segment, which is 0 outside the area. */
    double density(double x0, double y0, double x1, double y1) {
        return count * Math.max(0, integrate(x0, y0, x1, y1, true));
    }

    /**
     * The mean along a segment of L, or of the area's indicator. Each edge adds its sign to the indicator at all points
     * to its right, and so to L their distance from it.
     */
    private double integrate(double x0, double y0, double x1, double y1, boolean indicator) {
        double sum = 0;
        for (int e = 0; e < edges.size(); e += 2) {
            double low = Math.min(edges.y(e), edges.y(e + 1));
            double high = Math.max(edges.y(e), edges.y(e + 1));
            double from = 0;
            double to = low <= y0 && y0 < high ? 1 : 0;
            if (y0 != y1) {
                double atLow = (low - y0) / (y1 - y0);
                double atHigh = (high - y0) / (y1 - y0);
                from = Math.max(0, Math.min(atLow, atHigh));
                to = Math.min(1, Math.max(atLow, atHigh));
            }
            if (from < to) {
                double first = x0 + from * (x1 - x0) - edgeX(e, y0 + from * (y1 - y0));
                double last = x0 + to * (x1 - x0) - edgeX(e, y0 + to * (y1 - y0));
                double most = Math.max(first, last);
                double least = Math.min(first, last);
                if (most > 0) {
                    double right = (to - from) * (least >= 0 ? 1 : most / (most - least));
                    sum += sign(e) * right * (indicator ? 1 : (most + Math.max(0, least)) / 2);
                }
            }
        }
        return sum;
    }

    private double areaAbove(double y) {
        double area = 0;
        for (int e = 0; e < edges.size(); e += 2) {
            double low = Math.min(edges.y(e), edges.y(e + 1));
            double high = Math.min(y, Math.max(edges.y(e), edges.y(e + 1)));
            if (low < high) {
                area += sign(e) * (high - low) * (1 - edgeX(e, (low + high) / 2));
            }
        }
        return area;
    }

    /** Positive where the area begins, seen from the left. */
    private int sign(int e) {
        return edges.y(e + 1) < edges.y(e) ? 1 : -1;
    }

    private double edgeX(int e, double y) {
        double along = (y - edges.y(e)) / (edges.y(e + 1) - edges.y(e));
        return edges.x(e) + Math.max(0, Math.min(1, along)) * (edges.x(e + 1) - edges.x(e));
    }
}
