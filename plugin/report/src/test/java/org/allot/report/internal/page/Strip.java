package org.allot.report.internal.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.allot.Progress;
import org.allot.process.data.CrsText;
import org.allot.process.data.Inputs;
import org.allot.process.data.Outcome;
import org.allot.process.job.Jobs;
import org.allot.process.option.Command;
import org.allot.process.option.DemandOption;
import org.allot.process.option.FileOption;
import org.allot.process.option.Option;
import org.allot.process.option.Options;
import org.allot.process.option.OutputOption;
import org.allot.process.option.RuleOption;
import org.allot.report.Provenance;
import org.allot.report.Report;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** A run on 1,000 people who live evenly on a strip of 1,000 m by 10 m, so that figures have closed forms. */
final class Strip {
    private static final GeometryFactory FACTORY = new GeometryFactory();
    private static final double WEST = 500_000;
    private static final double NORTH = 6_100_000;

    private final Options options = Options.forCommandLine();
    private final Inputs inputs = new Inputs();
    private final List<Object[]> sites = new ArrayList<>();
    private Command command = Command.ZONES;

    Strip() {
        inputs.put(FileOption.DEMAND_FEATURES, layer(List.of("people"), List.<Object[]>of(new Object[] {
            part(0, 1000), 1000.0
        })));
        with(FileOption.SITES, "sites.gpkg");
        with(DemandOption.DEMAND_FIELD, "people");
        with(DemandOption.CELL_SIZE, "10m");
        with(RuleOption.CAPACITY, "places").with(OutputOption.REPORT, "report.html");
    }

    /** With a site in the middle of each half. */
    static Strip of(double west, double east) {
        return new Strip().site("West", 250, west).site("East", 750, east);
    }

    static Geometry part(double from, double to) {
        return FACTORY.toGeometry(new Envelope(WEST + from, WEST + to, NORTH - 10, NORTH));
    }

    Strip site(String name, double x, double capacity) {
        sites.add(
                new Object[] {FACTORY.createPoint(new Coordinate(WEST + x, NORTH - 5)), name, capacity, name + "ern"});
        return this;
    }

    Strip with(Option option, Object value) {
        options.set(option, value);
        return this;
    }

    Strip atMost() {
        return with(RuleOption.RULE, "at-most");
    }

    Strip as(Command other) {
        command = other;
        return this;
    }

    /** Gives a layer whose rows are a shape and then one value. */
    Strip layer(Option option, String field, Object[]... rows) {
        inputs.put(option, layer(List.of(field), Arrays.asList(rows)));
        return with(option, "layer.gpkg");
    }

    Outcome outcome() {
        inputs.put(FileOption.SITES, layer(List.of("name", "places", "direction"), sites));
        return Jobs.run(command, options, inputs, Progress.NONE);
    }

    Partition partition() {
        return Partition.of(outcome(), options);
    }

    String page() {
        Outcome outcome = outcome();
        return Report.html(outcome, Provenance.of(command, options, outcome.warnings()));
    }

    /** What a reader sees, on one line. */
    String text() {
        String page = page();
        return page.substring(page.indexOf("<main>"), page.indexOf("</main>"))
                .replaceAll("(<[^>]*>|[\\s\u00a0])+", " ");
    }

    private static SimpleFeatureCollection layer(List<String> fields, List<Object[]> rows) {
        SimpleFeatureTypeBuilder builder = new SimpleFeatureTypeBuilder();
        builder.setName("layer");
        builder.add("shape", Geometry.class, CrsText.parse("EPSG:32631"));
        for (int i = 0; i < fields.size(); i++) {
            builder.add(fields.get(i), rows.get(0)[i + 1].getClass());
        }
        SimpleFeatureType type = builder.buildFeatureType();
        List<SimpleFeature> features = rows.stream()
                .map(row -> SimpleFeatureBuilder.build(type, row, null))
                .toList();
        return new ListFeatureCollection(type, features);
    }
}
