package org.allot.process;

import static org.allot.process.Fixtures.SOUTH;
import static org.allot.process.Fixtures.UTM;
import static org.allot.process.Fixtures.WEST;
import static org.allot.process.Fixtures.at;
import static org.allot.process.Fixtures.box;
import static org.allot.process.Fixtures.geometry;
import static org.allot.process.Fixtures.layer;
import static org.allot.process.Fixtures.point;
import static org.allot.process.Fixtures.raster;
import static org.allot.process.Fixtures.row;
import static org.allot.process.Fixtures.shapes;
import static org.allot.process.Fixtures.twoSites;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.allot.DemandGrid;
import org.allot.process.internal.crs.Earth;
import org.allot.process.option.DemandOption;
import org.allot.process.option.SiteOption;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;

class LayerDemandTest {
    private static Execution job(SimpleFeatureCollection demand, SimpleFeatureCollection sites) {
        return new Execution(demand, sites).with(DemandOption.DEMAND_FIELD, "people");
    }

    @Test
    void squaresOfACensusGiveTheZonesOfItsRaster() {
        List<?>[] squares = new List<?>[100];
        for (int i = 0; i < 100; i++) {
            int row = i / 10;
            double west = WEST + 100 * (i % 10);
            squares[i] = row(box(west, SOUTH + 900 - 100 * row, west + 100, SOUTH + 1000 - 100 * row), i);
        }
        Execution layer = job(layer(UTM, "people", squares), twoSites());
        Execution raster =
                new Execution(raster(10, 10, (column, row) -> 10 * row + column).build(), twoSites());
        assertThat(layer.figure("cell_size")).isEqualTo(5);
        assertThat(layer.figure("demand")).isCloseTo(4950, within(1e-8));
        assertThat(layer.figure("mean_cost")).isCloseTo(raster.figure("mean_cost"), withinPercentage(1e-3));
    }

    @Test
    void eachCellGetsItsExactPartOfAPolygon() {
        Random random = new Random(3);
        for (int trial = 0; trial < 10; trial++) {
            Geometry shape = disc(random, 400).difference(disc(random, 120)).union(disc(random, 60));
            Geometry area = geometry(box(WEST + 300, SOUTH + 300, WEST + 700, SOUTH + 2000));
            DemandGrid grid = job(layer(UTM, "people", row(shape.toText(), 1000)), twoSites())
                    .with(DemandOption.CELL_SIZE, "50m")
                    .within(shapes(UTM, area.toText()))
                    .solve()
                    .outcome()
                    .finding(DemandGrid.class)
                    .orElseThrow();
            for (int i = 0; i < grid.width() * grid.height(); i++) {
                int row = i / grid.width();
                int column = i % grid.width();
                Geometry cell = grid.pixelToMap().transform(geometry(box(column, row, column + 1, row + 1)));
                assertThat(grid.row(row)[column])
                        .isCloseTo(1000 * cell.intersection(shape).getArea() / shape.getArea(), within(1e-5));
            }
        }
    }

    @Test
    void inDegreesAPolygonIsSpreadByTrueArea() {
        Execution job = job(
                        layer("EPSG:4326", "people", row(box(10, 60, 12, 70), 1000)),
                        shapes("EPSG:4326", point(11, 65)))
                .with(DemandOption.CELL_SIZE, "2km");
        assertThat(job.figure("demand")).isCloseTo(1000, within(1e-8));
        assertThat(job.within(shapes("EPSG:4326", box(0, 50, 20, 65))).figure("demand"))
                .isCloseTo(1000 * Earth.areaPerDegree(60, 65) / Earth.areaPerDegree(60, 70), within(0.01));
    }

    @Test
    void aPolygonsValueMayBeADensity() {
        Execution job = job(layer(UTM, "people", row(box(WEST, SOUTH, WEST + 2000, SOUTH + 1000), 50)), twoSites());
        assertThat(job.with(DemandOption.DENSITY, true).figure("demand"))
                .isCloseTo(100 / 0.9996 / 0.9996, within(1e-4));
    }

    @Test
    void pointsKeepTheirTotalEvenOnTheGridsEdge() {
        SimpleFeatureCollection homes = layer(
                UTM,
                "people",
                row(at(0, 0), "1,5"),
                row(at(1000, 1000), "2"),
                row("MULTIPOINT (500100 5800100, 500900 5800100)", "4"),
                row(at(5, 5), "-1"),
                row(at(6, 6), ""));
        assertThat(job(homes, twoSites()).figure("demand")).isEqualTo(7.5);
        assertThat(job(homes, twoSites()).warnings()).contains("2 rows with an empty or negative value");
        assertThat(new Execution(homes, twoSites()).figure("demand")).isEqualTo(5);
    }

    @Test
    void pointsOnBothSidesOfThe180thMeridianAreNeighbours() {
        Execution job = job(
                layer(null, "people", row(point(179.99, -17), 1), row(point(-179.99, -17.01), 1)),
                shapes("EPSG:4326", point(180, -17)));
        assertThat(job.figure("max_cost")).isBetween(1500.0, 1600.0);
        assertThat(job.warnings()).contains("taken as WGS84");
    }

    @Test
    void namesWhatIsMissing() {
        SimpleFeatureCollection tracts =
                layer(UTM, "people name", row(box(WEST, SOUTH, WEST + 900, SOUTH + 900), 5, "a"), row(null, 3, "b"));
        new Execution(tracts, twoSites()).isRefusedWith("--demand-field", "numeric attributes are: people.");
        Execution job = job(tracts, twoSites());
        job.isRefusedWith("no location: row 2", "--skip-invalid");
        job.with(SiteOption.SKIP_INVALID, true)
                .with(DemandOption.CELL_SIZE, "0.001")
                .isRefusedWith("900,000 x 900,000", "--cell-size");
    }

    private static Geometry disc(Random random, double radius) {
        return geometry(at(400 + 200 * random.nextDouble(), 400 + 200 * random.nextDouble()))
                .buffer(radius, 2);
    }
}
