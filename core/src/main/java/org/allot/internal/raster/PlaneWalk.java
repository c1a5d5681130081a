package org.allot.internal.raster;

/** Walks segments of the plane over the raster. One instance serves one thread. */
public final class PlaneWalk {
    private final PlaneMap toPixel;
    private final Walk walk;
    private final int handedness;
    private final Points image = new Points();
    private double density;

    public PlaneWalk(Plane plane) {
        toPixel = plane.toPixel();
        walk = new Walk(plane.demand());
        handedness = plane.handedness();
    }

    /** The segment's part of the demand inside any ring that runs anticlockwise along it. */
    public double flux(double x0, double y0, double x1, double y1) {
        double column = toPixel.x(x0, y0);
        double row = toPixel.y(x0, y0);
        if (toPixel.isAffine()) {
            double flux = walk.flux(column, row, toPixel.x(x1, y1), toPixel.y(x1, y1));
            density = walk.density();
            return handedness * flux;
        }
        image.clear();
        image.add(column, row);
        toPixel.addSegment(x0, y0, x1, y1, image);
        double flux = 0;
        double counted = 0;
        double whole = 0;
        for (int i = 1; i < image.size(); i++) {
            flux += walk.flux(image.x(i - 1), image.y(i - 1), image.x(i), image.y(i));
            double length = Math.abs(image.x(i) - image.x(i - 1)) + Math.abs(image.y(i) - image.y(i - 1));
            counted += length * walk.density();
            whole += length;
        }
        density = whole > 0 ? counted / whole : 0;
        return handedness * flux;
    }

    /** The mean count of the pixels along the last segment. */
    public double density() {
        return density;
    }
}
