package org.allot.process;

import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.List;
import org.allot.InvalidInputException;
import org.allot.Progress;
import org.allot.process.data.Inputs;
import org.allot.process.internal.pixels.CoveragePixels;
import org.allot.process.internal.zones.ZonesJob;
import org.allot.process.internal.zones.ZonesResult;
import org.allot.process.job.Jobs;
import org.allot.process.option.Command;
import org.allot.process.option.DemandOption;
import org.allot.process.option.FileOption;
import org.allot.process.option.Option;
import org.allot.process.option.Options;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.Geometry;

/** A request as the command line makes it. */
public final class Execution {
    private final Inputs inputs = new Inputs();
    private final Options options = Options.forCommandLine();

    /** The demand is a coverage, pixels or features. */
    public Execution(Object demand, SimpleFeatureCollection sites) {
        inputs.put(
                        demand instanceof SimpleFeatureCollection ? FileOption.DEMAND_FEATURES : FileOption.DEMAND,
                        demand instanceof GridCoverage2D coverage ? new CoveragePixels(coverage) : demand)
                .put(FileOption.SITES, sites);
    }

    /** Gives a further layer or raster. */
    public Execution given(Option option, Object layer) {
        inputs.put(option, layer instanceof GridCoverage2D coverage ? new CoveragePixels(coverage) : layer);
        return with(option, option.parameter());
    }

    public Execution with(Option option, Object value) {
        options.set(option, value);
        return this;
    }

    public Execution within(SimpleFeatureCollection area) {
        return given(DemandOption.AREA, area);
    }

    public ZonesResult solve() {
        Jobs.check(Command.ZONES, options);
        return new ZonesJob(inputs, options).solve(Progress.NONE);
    }

    public double figure(String key) {
        return ((Number) solve().summary().get(key)).doubleValue();
    }

    public String warnings() {
        return String.join("\n", solve().warnings());
    }

    public void isRefusedWith(String... phrases) {
        assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(this::solve)
                .withMessageContainingAll(phrases);
    }

    public static List<Object> column(SimpleFeatureCollection layer, String attribute) {
        return DataUtilities.list(layer).stream()
                .map(feature -> feature.getAttribute(attribute))
                .toList();
    }

    public static double[] numbers(SimpleFeatureCollection layer, String attribute) {
        return column(layer, attribute).stream()
                .mapToDouble(value -> ((Number) value).doubleValue())
                .toArray();
    }

    public static Geometry[] geometries(SimpleFeatureCollection layer) {
        return column(layer, "geom").toArray(Geometry[]::new);
    }
}
