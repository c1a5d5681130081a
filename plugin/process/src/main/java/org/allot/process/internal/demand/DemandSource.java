package org.allot.process.internal.demand;

import java.util.function.Function;
import org.allot.process.internal.options.Run;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;

/** Demand as the user has it: a raster, or a layer of polygons or points. */
public final class DemandSource {
    private final Function<Run, Survey> surveyor;

    private DemandSource(Function<Run, Survey> surveyor) {
        this.surveyor = surveyor;
    }

    public static DemandSource of(GridCoverage2D coverage) {
        return new DemandSource(run -> new RasterSurvey(new CoveragePixels(coverage), run));
    }

    public static DemandSource of(Pixels pixels) {
        return new DemandSource(run -> new RasterSurvey(pixels, run));
    }

    public static DemandSource of(SimpleFeatureCollection polygonsOrPoints) {
        return new DemandSource(run -> new LayerSurvey(polygonsOrPoints, run));
    }

    Survey survey(Run run) {
        return surveyor.apply(run);
    }
}
