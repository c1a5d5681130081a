package org.allot.process;

import static org.allot.process.Fixtures.SOUTH;
import static org.allot.process.Fixtures.UTM;
import static org.allot.process.Fixtures.WEST;
import static org.allot.process.Fixtures.at;
import static org.allot.process.Fixtures.box;
import static org.allot.process.Fixtures.raster;
import static org.allot.process.Fixtures.shapes;
import static org.allot.process.Fixtures.square;
import static org.allot.process.Fixtures.twoSites;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import it.geosolutions.jaiext.range.NoDataContainer;
import java.awt.Rectangle;
import java.awt.image.DataBuffer;
import java.util.Arrays;
import java.util.List;
import javax.media.jai.ROIShape;
import org.allot.process.internal.crs.CrsCodes;
import org.allot.process.internal.pixels.PixelsImage;
import org.allot.process.internal.zones.ZonesResult;
import org.allot.process.option.DemandOption;
import org.allot.process.option.RuleOption;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.referencing.crs.DefaultEngineeringCRS;
import org.junit.jupiter.api.Test;

class RasterDemandTest {
    private static final SimpleFeatureCollection SITE = shapes(UTM, at(500, 500));

    @Test
    void noDataHoldsNoDemandHoweverItIsDeclared() {
        for (Object declared : List.of(255.0, new NoDataContainer(255))) {
            Execution job = new Execution(
                    raster(10, 10, (column, row) -> row == 0 ? 255 : 1)
                            .property("GC_NODATA", declared)
                            .build(),
                    SITE);
            assertThat(job.figure("demand")).isEqualTo(90);
            assertThat(job.warnings()).isEmpty();
        }
    }

    @Test
    void aRoundedTagMatchesTheLargestFloat() {
        GridCoverage2D demand = raster(10, 10, (column, row) -> row == 0 ? -Float.MAX_VALUE : 1)
                .property("GC_NODATA", -3.402823e+38)
                .build();
        assertThat(new Execution(demand, SITE).warnings()).isEmpty();
    }

    @Test
    void int8AndUInt32GetTheirSignsBack() {
        Execution int8 = new Execution(
                raster(10, 10, (column, row) -> row == 0 ? 128 : row == 1 ? 255 : 1)
                        .type(DataBuffer.TYPE_BYTE)
                        .property("GC_NODATA", -128.0)
                        .build(),
                SITE);
        assertThat(int8.figure("demand")).isEqualTo(80);
        Execution uint32 = new Execution(
                raster(10, 10, (column, row) -> row == 0 ? Integer.MIN_VALUE : -1)
                        .type(DataBuffer.TYPE_INT)
                        .property("GC_NODATA", 0x1p32 - 1)
                        .build(),
                SITE);
        assertThat(uint32.figure("demand")).isEqualTo(10 * 0x1p31);
        assertThat(uint32.warnings()).isEmpty();
    }

    @Test
    void maskedPixelsHoldNoDemand() {
        GridCoverage2D demand = raster(10, 10, (column, row) -> 1 + column)
                .origin(20, -3)
                .property("GC_ROI", new ROIShape(new Rectangle(20, -3, 2, 10)))
                .build();
        assertThat(new Execution(demand, SITE).figure("demand")).isEqualTo(30);
    }

    @Test
    void undeclaredNoDataIsCounted() {
        double[] odd = {-9999, -1, Double.NaN, Double.POSITIVE_INFINITY, Float.MAX_VALUE};
        Execution job = new Execution(
                raster(10, 10, (column, row) -> row < 5 ? odd[(int) row] : 1).build(), SITE);
        assertThat(job.figure("demand")).isEqualTo(50);
        assertThat(job.warnings()).contains("20 negative pixels (the lowest is -9,999)", "20 pixels above 1e19");
    }

    @Test
    void aPositiveValueThatLooksLikeNoDataIsCountedWithAWarning() {
        Execution filled = new Execution(
                raster(10, 10, (column, row) -> row < 8 ? row : 99_999).build(), SITE);
        assertThat(filled.figure("demand")).isEqualTo(280 + 20 * 99_999);
        assertThat(filled.warnings()).contains("20 pixels of exactly 99,999", "-a_nodata 99999");

        Execution busy = new Execution(
                raster(10, 10, (column, row) -> row < 8 ? 255 : 300).build(), SITE);
        assertThat(busy.warnings()).isEmpty();
    }

    @Test
    void takesTheChosenBandAndScalesIt() {
        Execution job = new Execution(
                raster(10, 10, (column, row) -> 1).band((column, row) -> 5).build(), SITE);
        assertThat(job.warnings()).contains("2 bands", "--band");
        assertThat(job.with(DemandOption.BAND, 2)
                        .with(DemandOption.DEMAND_SCALE, "0.5")
                        .figure("demand"))
                .isEqualTo(250);
        job.with(DemandOption.BAND, 3).isRefusedWith("--band must be at most 2");
    }

    @Test
    void refusesARasterWithoutDemand() {
        new Execution(raster(10, 10, (column, row) -> 0).build(), SITE).isRefusedWith("no demand");
    }

    @Test
    void asksForAMissingCrs() {
        Execution job = new Execution(
                raster(10, 10, (column, row) -> 1)
                        .labelled(DefaultEngineeringCRS.GENERIC_2D)
                        .build(),
                SITE);
        job.isRefusedWith("no CRS", "--demand-crs");
        assertThat(job.with(DemandOption.DEMAND_CRS, UTM).figure("demand")).isEqualTo(100);
    }

    @Test
    void noticesMetresLabelledAsDegrees() {
        new Execution(
                        raster(10, 10, (column, row) -> 1)
                                .labelled(CrsCodes.parse("EPSG:4326"))
                                .build(),
                        SITE)
                .isRefusedWith("looks like metres", "--demand-crs");
    }

    @Test
    void noticesDegreesLabelledAsMetres() {
        GridCoverage2D demand =
                raster(10, 10, (column, row) -> 1).at(UTM, 9, 53, 0.1).build();
        new Execution(demand, shapes("EPSG:4326", "POINT (9.5 52.5)")).isRefusedWith("--demand-crs EPSG:4326");
        assertThat(new Execution(demand, shapes(UTM, "POINT (9.5 52.5)")).warnings())
                .contains("looks like degrees");
    }

    @Test
    void refusesOptionsMeantForALayer() {
        new Execution(square(), SITE).with(DemandOption.CELL_SIZE, "10m").isRefusedWith("--cell-size", "is a raster");
    }

    @Test
    void theUnservedDemandLiesOnTheInputsGrid() {
        GridCoverage2D demand = square();
        ZonesResult result = new Execution(demand, twoSites())
                .with(RuleOption.CAPACITY, "places")
                .with(RuleOption.RULE, "at-most")
                .within(shapes(UTM, box(WEST + 150, SOUTH, WEST + 1000, SOUTH + 800)))
                .solve();
        GridCoverage2D unserved = PixelsImage.coverage("unserved", result.unservedPixels());
        double[] values = unserved.getRenderedImage().getData().getSamples(0, 0, 10, 10, 0, (double[]) null);
        assertThat(unserved.getGridGeometry()).isEqualTo(demand.getGridGeometry());
        assertThat(Arrays.stream(values).sum())
                .isCloseTo(68 - 40, within(1e-4))
                .isCloseTo(result.zoning().unserved(), within(1e-9));
        assertThat(Arrays.copyOf(values, 21)).containsOnly(0);
        assertThat(values[99]).isCloseTo(1, within(1e-9));
    }
}
