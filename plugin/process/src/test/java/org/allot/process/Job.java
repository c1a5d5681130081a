package org.allot.process;

import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.List;
import org.allot.InvalidInputException;
import org.allot.Progress;
import org.allot.process.internal.demand.DemandSource;
import org.allot.process.internal.options.Option;
import org.allot.process.internal.options.Options;
import org.allot.process.internal.zones.ZonesRequest;
import org.allot.process.internal.zones.ZonesResult;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.Geometry;

/** A request as the command line makes it. */
public final class Job {
    private final DemandSource demand;
    private final SimpleFeatureCollection sites;
    private final Options options = Options.forCommandLine();
    private SimpleFeatureCollection area;

    public Job(DemandSource demand, SimpleFeatureCollection sites) {
        this.demand = demand;
        this.sites = sites;
    }

    public Job(GridCoverage2D demand, SimpleFeatureCollection sites) {
        this(DemandSource.of(demand), sites);
    }

    public Job with(Option option, Object value) {
        options.set(option, value);
        return this;
    }

    public Job within(SimpleFeatureCollection area) {
        this.area = area;
        return this;
    }

    public ZonesResult solve() {
        return new ZonesRequest(demand, sites, area, options).solve(Progress.NONE);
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
