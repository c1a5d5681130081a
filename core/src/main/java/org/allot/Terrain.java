package org.allot;

import java.util.List;
import java.util.function.UnaryOperator;
import org.allot.internal.cells.CellLayout;
import org.allot.internal.cells.CellMetric;
import org.allot.internal.cells.Network;
import org.allot.internal.raster.Demand;
import org.allot.internal.terrain.CrossCountry;
import org.allot.internal.terrain.Surface;
import org.allot.internal.work.Job;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * Travel in minutes over a raster of paces, from cell to neighbouring cell. The raster is never resampled: demand moves
 * onto its cells by overlap of area, and a site stands at its cell's centre.
 */
public final class Terrain extends Travel {
    private final CrossCountry ground;

    private Terrain(CrossCountry ground) {
        this.ground = ground;
    }

    /**
     * Starts a terrain that is filled row by row.
     *
     * @param pixelToMap from (column, row) to the raster's coordinates; (0, 0) is the outer corner of the first cell
     */
    public static Builder builder(int width, int height, AffineTransformation pixelToMap) {
        return new Builder(width, height, pixelToMap);
    }

    @Override
    public CostUnit unit() {
        return CostUnit.MINUTES;
    }

    @Override
    Network lay(Demand demand, List<Coordinate> sites, int[] rows, Job job) {
        return ground.lay(demand, sites, rows, job);
    }

    /** Gathers one terrain, and cannot be used after that. Geometries are in the raster's coordinates. */
    public static final class Builder {
        private final int width;
        private final int height;
        private final AffineTransformation pixelToMap;
        private final AffineTransformation mapToPixel;
        private @Nullable Surface surface;
        private UnaryOperator<Coordinate> toGround = Projection.METRES::toMetres;
        private boolean onEllipsoid;
        private UnaryOperator<Coordinate> toDemand = UnaryOperator.identity();
        private UnaryOperator<Coordinate> fromDemand = UnaryOperator.identity();
        private @Nullable Geometry barriers;
        private int neighbours = 16;
        private Direction direction = Direction.TO_SITE;

        private Builder(int width, int height, AffineTransformation pixelToMap) {
            this.width = Request.atLeast(1, width, "columns");
            this.height = Request.atLeast(1, height, "rows");
            CellLayout.checkSize(width, height, "Cut the raster to the region in use.");
            this.pixelToMap = new AffineTransformation(pixelToMap);
            mapToPixel = Demand.inverse(pixelToMap);
            surface = new Surface(width, height);
        }

        /** How to measure steps if the raster's coordinates are not metres, but one plane is true enough. */
        public Builder projection(Projection projection) {
            toGround = projection::toMetres;
            onEllipsoid = false;
            return this;
        }

        /** Measures steps on the WGS84 ellipsoid, given a smooth map to longitude and latitude. */
        public Builder onEllipsoid(UnaryOperator<Coordinate> toDegrees) {
            toGround = toDegrees;
            onEllipsoid = true;
            return this;
        }

        /** The ways between the raster's coordinates and the demand's, if they differ. Zones are in the demand's. */
        public Builder transforms(UnaryOperator<Coordinate> toDemand, UnaryOperator<Coordinate> fromDemand) {
            this.toDemand = toDemand;
            this.fromDemand = fromDemand;
            return this;
        }

        /** Copies a row of paces. A cell is closed if its pace is 0, NaN or infinite, or if its row is never set. */
        public Builder row(int row, double[] minutesPerMetre) {
            return row(row, minutesPerMetre, new boolean[width]);
        }

        /** Also says which cells are crossed on foot, so that slope changes their pace by Tobler's hiking function. */
        public Builder row(int row, double[] minutesPerMetre, boolean[] onFoot) {
            checkRow(row, minutesPerMetre.length);
            checkRow(row, onFoot.length);
            for (int column = 0; column < width; column++) {
                surface().set(row * width + column, checkPace(minutesPerMetre[column]), onFoot[column]);
            }
            return this;
        }

        /** Copies the heights at a row's centres. A step is level if one of its two is NaN or never set. */
        public Builder heights(int row, double[] metres) {
            checkRow(row, metres.length);
            surface().setHeights(row, metres);
            return this;
        }

        /** Lays lines over the rows set so far. A cell takes the pace of the fastest road that passes through it. */
        public Builder road(Geometry lines, double minutesPerMetre, boolean onFoot) {
            surface().addRoad(mapToPixel.transform(lines), checkPace(minutesPerMetre), onFoot);
            return this;
        }

        /** Lines and polygons that close every step that meets them, unless it follows a road. */
        public Builder barriers(Geometry shapes) {
            barriers = mapToPixel.transform(shapes);
            return this;
        }

        /** 8, or with the knight's moves 16, which is the default. */
        public Builder neighbours(int neighbours) {
            this.neighbours = CrossCountry.checked(neighbours);
            return this;
        }

        /** The default is to the site. */
        public Builder direction(Direction direction) {
            this.direction = direction;
            return this;
        }

        public Terrain build() {
            Surface filled = surface();
            surface = null;
            if (barriers != null) {
                filled.setBarriers(barriers);
            }
            UnaryOperator<Coordinate> there = toDemand;
            UnaryOperator<Coordinate> back = fromDemand;
            UnaryOperator<Coordinate> ground = at -> toGround.apply(pixelToMap.transform(at, new Coordinate()));
            CellLayout layout = new CellLayout(
                    width,
                    height,
                    pixelToMap,
                    at -> there.apply(pixelToMap.transform(at, new Coordinate())),
                    at -> mapToPixel.transform(back.apply(at), new Coordinate()),
                    onEllipsoid
                            ? CellMetric.onEllipsoid(width, height, ground)
                            : CellMetric.inPlane(width, height, ground));
            return new Terrain(new CrossCountry(filled, layout, neighbours, direction == Direction.FROM_SITE));
        }

        private Surface surface() {
            if (surface == null) {
                throw new IllegalStateException("The terrain has been built; start another.");
            }
            return surface;
        }

        private void checkRow(int row, int length) {
            if (row < 0 || row >= height || length != width) {
                throw new InvalidInputException("Row " + row + " with " + length + " values does not fit a terrain of "
                        + height + " rows of " + width + ".");
            }
        }

        private static double checkPace(double pace) {
            if (pace < 0) {
                throw new InvalidInputException("A pace is " + pace + "; it must be more than 0, or NaN if closed.");
            }
            return pace;
        }
    }
}
