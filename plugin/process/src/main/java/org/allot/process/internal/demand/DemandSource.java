package org.allot.process.internal.demand;

import java.util.function.Function;
import org.allot.InvalidInputException;
import org.allot.process.data.Inputs;
import org.allot.process.data.Pixels;
import org.allot.process.internal.run.Run;
import org.allot.process.option.FileOption;
import org.geotools.data.simple.SimpleFeatureCollection;

/** Demand as the user has it: a raster, or a layer of polygons or points. */
public final class DemandSource {
    private final Function<Run, Survey> surveyor;

    private DemandSource(Function<Run, Survey> surveyor) {
        this.surveyor = surveyor;
    }

    /** The demand of a run. */
    public static DemandSource of(Inputs inputs) {
        Pixels raster = inputs.raster(FileOption.DEMAND);
        SimpleFeatureCollection features = inputs.features(FileOption.DEMAND_FEATURES);
        if (raster != null && features == null) {
            return of(raster);
        }
        if (raster == null && features != null) {
            return of(features);
        }
        throw new InvalidInputException("Give either demand, a raster, or demandFeatures, a layer of polygons or points"
                + (raster == null ? "." : ", but not both."));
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
