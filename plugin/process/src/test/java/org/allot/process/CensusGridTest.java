package org.allot.process;

import static org.allot.process.Execution.column;
import static org.allot.process.Fixtures.SOUTH;
import static org.allot.process.Fixtures.UTM;
import static org.allot.process.Fixtures.WEST;
import static org.allot.process.Fixtures.layer;
import static org.allot.process.Fixtures.point;
import static org.allot.process.Fixtures.raster;
import static org.allot.process.Fixtures.row;
import static org.allot.process.Fixtures.shapes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import org.allot.DemandGrid;
import org.allot.process.internal.crs.CrsCodes;
import org.allot.process.internal.crs.Frame;
import org.allot.process.option.DemandOption;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;

class CensusGridTest {
    /** Six by five cells of unequal population, and two sites. */
    private record Census(String crs, double west, double south, double size) {
        Census(String crs, double size) {
            this(crs, 4_300_000, 3_100_000, size);
        }

        /** The attributes after "people", and the geometry before them, from each cell's lower left corner. */
        Execution table(String layerCrs, String attributes, BiFunction<Double, Double, List<Object>> ofCorner) {
            List<?>[] rows = new List<?>[30];
            for (int i = 0; i < rows.length; i++) {
                List<Object> row = new ArrayList<>(ofCorner.apply(west + size * (i % 6), south + size * (4 - i / 6)));
                row.add(1, 1 + i * i);
                rows[i] = row;
            }
            return new Execution(layer(layerCrs, ("people " + attributes).strip(), rows), sites())
                    .with(DemandOption.DEMAND_FIELD, "people");
        }

        Execution points(double offset) {
            return table(crs, "", (x, y) -> row(point(x + offset * size, y + offset * size)));
        }

        void isTheRaster(Execution job, double tolerance) {
            Execution raster = new Execution(
                    raster(6, 5, (column, row) -> 1 + Math.pow(6 * row + column, 2))
                            .at(crs, west, south + 5 * size, size)
                            .build(),
                    sites());
            Map<String, Object> got = job.solve().summary();
            Map<String, Object> right = raster.solve().summary();
            for (String key : List.of("demand", "mean_cost", "nearest_mean_cost")) {
                assertThat((double) got.get(key) / (double) right.get(key))
                        .as(key)
                        .isCloseTo(1, within(tolerance));
            }
        }

        private SimpleFeatureCollection sites() {
            return shapes(crs, point(west + 1.3 * size, south + size), point(west + 4 * size, south + 3.6 * size));
        }
    }

    private static final Census EUROPE = new Census("EPSG:3035", 1000);

    private static String inspire(double x, double y) {
        return "CRS3035RES1000mN" + (long) y + "E" + (long) x;
    }

    @ParameterizedTest
    @CsvSource({
        "EPSG:3035, 4300000, 3100000, 1000, GRD_ID, CRS3035RES1000mN{n}E{e}, 1",
        "EPSG:3035, 4300000, 3100000, 200, SPATIAL, DE_CRS3035RES200mN{n}E{e}, 1",
        "EPSG:25832, 500000, 5800000, 500, id, CRS25832RES500mN{n}E{e}, 1",
        "EPSG:3035, 4300000, 3100000, 1000, id, 1kmN{n}E{e}, 1000",
        "EPSG:3035, 4300000, 3100000, 10000, id, 10kmE{e}N{n}, 10000",
        "EPSG:3035, 4300000, 3100000, 100, id, 100mN{n}E{e}, 100",
        "EPSG:3035, 4300000, 3100000, 100, id, 100mN{n}E{e}, 1",
        "EPSG:3035, 4300000, 3100000, 250, id, 250mN{n}E{e}, 10",
        "EPSG:25832, 643000, 6176000, 100, DDKN, 100m_{n}_{e}, 100",
        "EPSG:28992, 120000, 487000, 500, crs28992res500m, E{e}N{n}, 100"
    })
    void anIdAloneGivesTheCell(
            String crs, double west, double south, double size, String name, String form, double unit) {
        Census census = new Census(crs, west, south, size);
        Execution job = census.table(
                null,
                name,
                (x, y) ->
                        row(null, form.replace("{e}", "" + (long) (x / unit)).replace("{n}", "" + (long) (y / unit))));
        census.isTheRaster(job, 1e-9);
        assertThat(job.figure("cell_size")).isEqualTo(size);
    }

    @Test
    void swissHectaresAreNumbers() {
        Census swiss = new Census("EPSG:2056", 2_600_000, 1_200_000, 100);
        swiss.isTheRaster(swiss.table(null, "RELI", (x, y) -> row(null, (x - 2e6) * 100 + (y - 1e6) / 100)), 1e-9);
        swiss.isTheRaster(swiss.table(null, "E_KOORD N_KOORD", (x, y) -> row(null, x, y)), 1e-9);
    }

    @Test
    void norwegianCellsAreNumbersToo() {
        Census oslo = new Census("EPSG:25833", 263_000, 6_649_000, 250);
        oslo.isTheRaster(oslo.table(null, "SSBID0250M", (x, y) -> row(null, (long) ((x + 2e6) * 1e7 + y))), 1e-9);
    }

    @Test
    void pixelsListedInDegreesAreCentresEvenOnRoundSecondsAndWithFewDecimals() {
        double size = 1 / 120.0;
        Census halfOff = new Census("EPSG:4326", 36.75 - size / 2, -1.25 - size / 2, size);
        halfOff.isTheRaster(halfOff.points(0.5), 1e-6);

        Census round = new Census("EPSG:4326", 36.75, -1.25, size);
        DoubleUnaryOperator centre = corner -> Math.rint((corner + size / 2) * 1e4) / 1e4;
        round.isTheRaster(
                round.table("EPSG:4326", "", (x, y) -> row(point(centre.applyAsDouble(x), centre.applyAsDouble(y)))),
                1e-6);
    }

    @Test
    void aNationalGridInTheEuropeanNotationNeedsItsCrs() {
        Census finnish = new Census("EPSG:3067", 385_000, 6_670_000, 1000);
        Execution job =
                finnish.table(null, "id", (x, y) -> row(null, "1kmN" + (int) (y / 1000) + "E0" + (int) (x / 1000)));
        job.isRefusedWith("do not name their CRS", "--demand-crs");
        finnish.isTheRaster(job.with(DemandOption.DEMAND_CRS, "EPSG:3067"), 1e-9);
    }

    @Test
    void theFinestOfSeveralIdsCounts() {
        EUROPE.isTheRaster(EUROPE.table(null, "coarse fine", (x, y) -> row(null, "10kmN310E430", inspire(x, y))), 1e-9);
    }

    @Test
    void cellsMayDifferInSize() {
        Execution job = new Execution(
                        layer(
                                null,
                                "people id",
                                row(null, 25, inspire(4.3e6, 3.1e6)),
                                row(null, 7, "CRS3035RES200mN3100000E4301000")),
                        shapes("EPSG:3035", point(4_300_500, 3_100_500)))
                .with(DemandOption.DEMAND_FIELD, "people");
        DemandGrid grid = job.solve().outcome().finding(DemandGrid.class).orElseThrow();
        assertThat(grid.row(4)).containsExactly(new double[] {1, 1, 1, 1, 1, 7}, within(1e-4));
    }

    @Test
    void namedCornersAndCentresFillTheirCells() {
        for (Execution job : List.of(
                EUROPE.table("EPSG:3035", "GRD_ID", (x, y) -> row(point(x, y), inspire(x, y))),
                EUROPE.table("EPSG:3035", "GRD_ID", (x, y) -> row(point(x + 500, y + 500), inspire(x, y))),
                EUROPE.table("EPSG:3035", "X_LLC Y_LLC", (x, y) -> row(point(x, y), x, y)),
                EUROPE.table("EPSG:3035", "x_mp_1km y_mp_1km", (x, y) -> row(null, x + 500, y + 500)))) {
            EUROPE.isTheRaster(job, 1e-9);
            assertThat(job.warnings()).isEmpty();
        }
    }

    @Test
    void cellsSurviveBeingSavedInDegrees() {
        Frame laea = Frame.of(CrsCodes.parse("EPSG:3035"));
        BiFunction<Double, Double, String> centre = (x, y) -> {
            Coordinate degrees = laea.toDegrees(new Coordinate(x + 500, y + 500));
            return point(Math.rint(degrees.x * 1e6) / 1e6, Math.rint(degrees.y * 1e6) / 1e6);
        };
        for (Execution job : List.of(
                EUROPE.table("EPSG:4326", "id", (x, y) -> row(centre.apply(x, y), inspire(x, y))),
                EUROPE.table("EPSG:4326", "", (x, y) -> row(centre.apply(x, y))))) {
            EUROPE.isTheRaster(job.with(DemandOption.CELL_SIZE, "50m"), 1e-3);
        }
    }

    @Test
    void aUtmGridIsFoundInDegreesToo() {
        Census utm = new Census(UTM, WEST + 150_000, SOUTH, 250);
        Frame frame = Frame.of(CrsCodes.parse(UTM));
        Execution job = utm.table("EPSG:4326", "x_sw y_sw", (x, y) -> {
            Coordinate degrees = frame.toDegrees(new Coordinate(x, y));
            return row(point(degrees.x, degrees.y), x, y);
        });
        utm.isTheRaster(job.with(DemandOption.CELL_SIZE, "10m"), 1e-3);
    }

    @Test
    void centresAreKnownByTheirPositionsButNotInSilence() {
        for (Census census : List.of(
                EUROPE, new Census(UTM, WEST + 17, SOUTH + 3, 92.5), new Census("EPSG:4326", 9.5, 51.25, 1 / 120.0))) {
            census.isTheRaster(census.points(0.5), 1e-6);
            assertThat(census.points(0.5).warnings()).contains("taken as the centres", "--grid none");
        }
        assertThat(EUROPE.points(0.5).with(DemandOption.GRID, "centres").warnings())
                .isEmpty();
    }

    @Test
    void roundCoordinatesStayPointsUntilTheUserSaysWhatTheyAre() {
        Execution job = EUROPE.points(0).with(DemandOption.CELL_SIZE, "100m");
        assertThat(job.warnings()).contains("grid of 1 km", "kept as points", "--grid corners");
        EUROPE.isTheRaster(job.with(DemandOption.GRID, "corners"), 1e-6);
        assertThat(job.with(DemandOption.GRID, "none").warnings()).isEmpty();
    }

    @Test
    void addressesThatNameTheirCellStayAddresses() {
        Random random = new Random(1);
        Execution job = EUROPE.table(
                "EPSG:3035",
                "id X_LLC Y_LLC",
                (x, y) -> row(point(x + random.nextInt(1000), y + random.nextInt(1000)), inspire(x, y), x, y));
        assertThat(job.figure("cell_size")).isEqualTo(5);
        assertThat(job.warnings()).isEmpty();
        job.with(DemandOption.GRID, "centres").isRefusedWith("evenly spaced");
    }

    @Test
    void aTableWithoutAnyLocationListsItsColumns() {
        EUROPE.table(null, "name", (x, y) -> row(null, "a")).isRefusedWith("grid ID", "people, name");
    }
}
