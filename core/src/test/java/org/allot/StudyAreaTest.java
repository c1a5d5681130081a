package org.allot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;

class StudyAreaTest {
    private static final Geometry AREA = Grids.wkt("MULTIPOLYGON (((-200 130, 1130 70, 1270 1410, 90 1320, -200 130),"
            + " (420 510, 830 470, 610 990, 420 510)), ((1410 220, 1930 310, 1770 1190, 1410 220)),"
            + " ((1520 1420, 1570 1430, 1540 1480, 1520 1420)))");

    @Test
    void outlinePixelsCountByThePartInside() {
        DemandGrid grid = Grids.of(20, 15, 100, (x, y) -> 2).within(AREA);
        double onRaster = AREA.intersection(Grids.wkt("POLYGON ((0 0, 2000 0, 2000 1500, 0 1500, 0 0))"))
                .getArea();
        assertThat(grid.total()).isCloseTo(2 * onRaster / 10_000, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1, 1.3})
    void zonesAreCutToTheOutlineAndRecountExactly(double ratio) {
        DemandGrid grid = Grids.town().within(AREA);
        Zoning zoning = Audit.solved(grid, Grids.scattered(2, 30, ratio * grid.total()), Rule.atMost());
        Geometry roomy = AREA.buffer(1e-6);
        assertThat(zoning.zones()).allMatch(zone -> roomy.covers(zone.geometry()));
        assertThat(zoning.zones().stream().mapToDouble(Zone::nearest).sum()).isCloseTo(grid.total(), within(1e-7));
    }

    /** Weighting the pixel would put the border at x = 50. */
    @Test
    void aBorderWithinAnOutlinePixelSeesTheOutline() {
        DemandGrid grid =
                Grids.of(1, 1, 100, (x, y) -> 100).within(Grids.wkt("POLYGON ((0 0, 60 0, 60 100, 0 100, 0 0))"));
        Zoning zoning = Audit.solved(grid, Grids.sites(10, 50, 1, 50, 50, 1));
        assertThat(zoning.zones().get(0).geometry().getEnvelopeInternal().getMaxX())
                .isCloseTo(30, within(1e-6));
    }

    @Test
    void anOutlineAlongPixelEdgesAndBordersIsNoSpecialCase() {
        DemandGrid grid =
                Grids.of(8, 8, 1, (x, y) -> 1).within(Grids.wkt("POLYGON ((0 0, 8 0, 8 4, 4 4, 4 8, 0 8, 0 0))"));
        assertThat(Audit.solved(grid, Grids.sites(2, 2, 1, 6, 2, 1, 2, 6, 1)).zones())
                .allSatisfy(zone -> assertThat(zone.area()).isCloseTo(16, within(1e-9)));
    }

    @Test
    void areasThatAreNoAreasAreRefused() {
        DemandGrid town = Grids.town();
        assertThatThrownBy(() -> town.within(Grids.wkt("POLYGON ((2000 0, 3000 0, 2000 900, 2000 0))")))
                .hasMessageContaining("misses the raster");
        assertThatThrownBy(() -> town.within(Grids.wkt("LINESTRING (0 0, 9 9)")))
                .hasMessageContaining("is a LineString");
        assertThatThrownBy(() -> town.within(Grids.wkt("POLYGON ((0 0, 9 9, 9 0, 0 9, 0 0))")))
                .hasMessageContaining("Self-intersection");
    }
}
