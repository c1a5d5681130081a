package org.allot.report.internal.page;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.allot.DemandGrid;
import org.allot.Projection;
import org.allot.Site;
import org.allot.process.data.Globe;
import org.allot.process.option.QuestionOption;
import org.allot.process.option.TileServer;
import org.allot.report.internal.style.Palette;
import org.allot.report.internal.style.Scale;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** The JSON that the page's scripts draw. Positions are metres in the plane of the zones, or in that of the base map. */
final class MapData {
    private static final int[] DEMAND_INK = {0x18101820, 0x3a101820, 0x70101820, 0xb0101820};
    private static final int[] UNSERVED_INK = {0xffe3b5dd, 0xffc671bd, 0xff97288f, 0xff560a54};

    /** Vertices are rounded to a millionth of the map: a metre across a country. */
    private static final double STEPS_PER_MAP = 1e6;

    /** Pale enough for the shading of demand to show on every colour. */
    private static final double SITE_TINT = 0.45;

    private final JsonGenerator json;
    private final Partition partition;
    private final Optional<TileServer> tiles;
    private final Projection projection;

    private MapData(JsonGenerator json, Partition partition) {
        this.json = json;
        this.partition = partition;
        tiles = TileServer.of(partition.options());
        DemandGrid grid = partition.demand();
        Coordinate middle = DensityImage.onMap(grid, grid.width() / 2.0, grid.height() / 2.0);
        projection = tiles.flatMap(server -> partition.outcome().finding(Globe.class))
                .<Projection>map(globe -> new Mercator(globe, globe.toDegrees().apply(middle)))
                .orElseGet(grid::projection);
    }

    /** JSON that is safe inside a script element: it holds no {@code <}. */
    static String of(Partition partition, List<Measure> measures, int firstColouring) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            new MapData(json, partition).write(measures, firstColouring);
        }
        return text.toString().replace("<", "\\u003c");
    }

    private void write(List<Measure> measures, int firstColouring) throws IOException {
        DensityImage demand = new DensityImage(partition.demand(), projection).legible();
        double step = demand.populated().getDiameter() / STEPS_PER_MAP;
        json.writeStartObject();
        json.writeNumberField("step", step);
        json.writeNumberField("firstColouring", firstColouring);
        json.writeStringField("noValueColour", Palette.NO_VALUE);
        box("view", view(demand));
        json.writeObjectFieldStart("veil");
        json.writeStringField("url", demand.veilUrl());
        box("bounds", demand.bounds());
        json.writeEndObject();
        if (partition.leavesDemandUnserved()) {
            DensityImage unserved = demand.alike(partition.zoning().unservedGrid());
            image("unserved", "Unserved", unserved, UNSERVED_INK);
            demand.subtract(unserved);
        }
        image(
                "demand",
                partition.leavesDemandUnserved() ? "Served" : partition.words().demand(),
                demand,
                DEMAND_INK);
        double tolerance = MapOutline.tolerance(partition.zoning().zones());
        overlays(tolerance, step);
        json.writeArrayFieldStart("districts");
        Optional<Rows> districts = partition.layer(QuestionOption.BY_DISTRICT);
        if (districts.isPresent()) {
            districtNames(districts.get(), step);
        }
        json.writeEndArray();
        if (projection instanceof Mercator mercator) {
            json.writeObjectFieldStart("tiles");
            json.writeStringField("url", tiles.orElseThrow().template());
            json.writeNumberField("world", mercator.world());
            json.writeEndObject();
        }
        json.writeArrayFieldStart("sites");
        for (int site = 0; site < partition.size(); site++) {
            site(site, tolerance, step);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("measures");
        for (Measure measure : measures) {
            measure(measure);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    /** The demand, with a margin of the empty land round it, which usually takes in the whole study area. */
    private static Envelope view(DensityImage demand) {
        Envelope view = new Envelope(demand.populated());
        view.expandBy(view.getDiameter() / 12);
        return view.intersection(demand.bounds());
    }

    private void box(String name, Envelope box) throws IOException {
        json.writeFieldName(name);
        json.writeArray(new double[] {box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()}, 0, 4);
    }

    private void image(String name, String title, DensityImage image, int[] ink) throws IOException {
        double[] breaks = image.breaks();
        json.writeObjectFieldStart(name);
        json.writeStringField("title", title);
        json.writeStringField("url", image.dataUrl(breaks, ink));
        box("bounds", image.bounds());
        json.writeNumberField("columns", image.columns());
        List<Scale.Band> bands =
                Scale.of(Palette.COOL, Unit.AMOUNT::format, breaks).bands();
        json.writeArrayFieldStart("classes");
        for (int i = 0; i < bands.size(); i++) {
            legendEntry(bands.get(i).label(), String.format(Locale.ROOT, "#%08x", Integer.rotateLeft(ink[i], 8)));
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void site(int index, double tolerance, double step) throws IOException {
        Site site = partition.zone(index).site();
        json.writeStartObject();
        json.writeStringField("label", partition.label(index));
        json.writeStringField("name", partition.name(index));
        json.writeStringField(
                "colour",
                Palette.tint(Palette.NEIGHBOURS.get((int) partition.rows().number(index, "colour") - 1), SITE_TINT));
        if (partition.closes(index)) {
            json.writeBooleanField("closes", true);
        }
        position(new Coordinate(site.x(), site.y()), step);
        json.writeFieldName("rings");
        lines(MapOutline.of(partition.zone(index).geometry(), projection, tolerance, step));
        json.writeEndObject();
    }

    private void districtNames(Rows districts, double step) throws IOException {
        IntFunction<String> names = districts.districtNames();
        for (int row = 0; row < districts.size(); row++) {
            if (districts.number(row, "demand") > 0
                    && districts.features().get(row).getDefaultGeometry() instanceof Geometry shape
                    && !shape.isEmpty()) {
                json.writeStartObject();
                json.writeStringField("name", names.apply(row));
                position(shape.getInteriorPoint().getCoordinate(), step);
                json.writeEndObject();
            }
        }
    }

    private void position(Coordinate place, double step) throws IOException {
        Coordinate metres = projection.toMetres(place);
        json.writeNumberField("x", Math.round(metres.x / step));
        json.writeNumberField("y", Math.round(metres.y / step));
    }

    private void overlays(double tolerance, double step) throws IOException {
        json.writeArrayFieldStart("overlays");
        for (MapOverlay overlay : MapOverlay.of(partition)) {
            json.writeStartObject();
            json.writeStringField("name", overlay.name());
            json.writeStringField("title", overlay.title());
            for (Map.Entry<String, List<? extends Geometry>> part :
                    overlay.parts().entrySet()) {
                json.writeFieldName(part.getKey());
                lines(part.getValue().stream()
                        .flatMap(shape -> MapOutline.lines(shape, projection, tolerance, step).stream())
                        .toList());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void lines(List<long[]> lines) throws IOException {
        json.writeStartArray();
        for (long[] line : lines) {
            json.writeArray(line, 0, line.length);
        }
        json.writeEndArray();
    }

    private void measure(Measure measure) throws IOException {
        json.writeStartObject();
        json.writeStringField("title", measure.title());
        json.writeArrayFieldStart("texts");
        for (int site = 0; site < partition.size(); site++) {
            json.writeString(measure.text(site));
        }
        json.writeEndArray();
        json.writeArrayFieldStart("values");
        for (int site = 0; site < partition.size(); site++) {
            if (Double.isNaN(measure.value(site))) {
                json.writeNull();
            } else {
                json.writeNumber((float) measure.value(site));
            }
        }
        json.writeEndArray();
        Scale scale = measure.scale();
        if (scale != null) {
            colouring(measure, scale);
        }
        json.writeEndObject();
    }

    private void colouring(Measure measure, Scale scale) throws IOException {
        json.writeArrayFieldStart("classes");
        for (Scale.Band band : scale.bands()) {
            legendEntry(band.label(), band.colour());
        }
        json.writeEndArray();
        json.writeArrayFieldStart("classOf");
        for (int site = 0; site < partition.size(); site++) {
            json.writeNumber(scale.bandOf(measure.value(site)));
        }
        json.writeEndArray();
    }

    private void legendEntry(String label, String colour) throws IOException {
        json.writeStartObject();
        json.writeStringField("label", label);
        json.writeStringField("colour", colour);
        json.writeEndObject();
    }
}
