package org.allot.formats.internal.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.google.protobuf.ByteString;
import com.google.protobuf.MessageLite;
import crosby.binary.Fileformat.Blob;
import crosby.binary.Fileformat.BlobHeader;
import crosby.binary.Osmformat;
import crosby.binary.Osmformat.PrimitiveGroup;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import java.util.zip.DeflaterInputStream;
import org.allot.InvalidInputException;
import org.allot.Street;
import org.allot.formats.internal.file.InputFile;
import org.allot.process.data.StreetExtract.Mode;
import org.allot.process.data.StreetExtract.Wanted;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Streets along the equator, in centimetres of 1e-7 degrees. */
class OsmFileTest {
    private static final String NODES = """
            <node id="1" lon="0" lat="0"/><node id="2" lon="0.001" lat="0"/>
            <node id="3" lon="0.002" lat="0"><tag k="barrier" v="bollard"/></node>
            <node id="4" lon="0.003" lat="0"/><node id="5" lon="0.004" lat="0"/><node id="6" lon="5" lat="0"/>
            """;

    @TempDir
    Path folder;

    private static String way(long... nodes) {
        StringBuilder xml = new StringBuilder("<way id='1'>");
        Arrays.stream(nodes).forEach(node -> xml.append("<nd ref='" + node + "'/>"));
        return xml + "<tag k='highway' v='road'/></way>";
    }

    private static byte[] xml(String content) {
        return ("<?xml version='1.0'?><osm version='0.6'>" + content + "</osm>").getBytes(StandardCharsets.UTF_8);
    }

    /** Each street as its longitudes. */
    private List<String> read(byte[] content, Mode mode) throws IOException {
        return streets(content, mode, new Envelope(-1, 1, -1, 1)).stream()
                .map(street -> Stream.of(street.line().getCoordinates()).map(point -> Math.round(point.x * 1e7)))
                .map(longitudes -> longitudes.toList().toString())
                .toList();
    }

    private List<Street> streets(byte[] content, Mode mode, Envelope box) throws IOException {
        try (InputFile file = new InputFile(Files.write(folder.resolve("city.osm"), content), warning -> {})) {
            return new OsmFile(file).read(new Wanted(mode, OptionalDouble.empty(), box, Coordinate::copy, () -> {}));
        }
    }

    private void isRefused(byte[] content, String cause) {
        assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(() -> read(content, Mode.CAR))
                .withMessageContainingAll("city.osm", cause);
    }

    @Test
    void aBlockingNodeLeavesAGapOfHalfAMetre() throws IOException {
        for (byte[] file : List.of(xml(NODES + way(2, 3, 4)), xml(NODES + way(2, 3) + way(3, 4)), pbf())) {
            assertThat(read(file, Mode.CAR)).containsExactly("[10000, 19978]", "[20022, 30000]");
        }
        assertThat(read(pbf(), Mode.WALK)).containsExactly("[10000, 20000, 30000]");
    }

    @Test
    void aWayIsCutAtNodesThatAreMissingOrFarAway() throws IOException {
        assertThat(read(xml(NODES + way(98, 1, 2, 99, 4, 5, 6)), Mode.WALK))
                .containsExactly("[0, 10000]", "[30000, 40000]");
    }

    @Test
    void overpassAndJosmAreUnderstood() throws IOException {
        String deleted = way(4, 5).replace("id='1'", "id='-2' action='delete'");
        assertThat(read(xml(way(1, 2) + deleted + NODES), Mode.WALK)).containsExactly("[0, 10000]");
        String located = way(1, 2).replace("'1'/>", "'1' lon='0' lat='0'/>").replace("'2'/>", "'2' lon='.5' lat='0'/>");
        assertThat(read(xml(located), Mode.WALK)).containsExactly("[0, 5000000]");
    }

    @Test
    void twoNodesInOnePlaceDoNotMeet() throws IOException {
        byte[] file = xml(NODES + "<node id='7' lon='0.001' lat='0'/>" + way(1, 2) + way(7, 4) + way(2, 5));
        List<Street> streets = streets(file, Mode.WALK, new Envelope(-1, 1, -1, 1));
        Coordinate end = streets.get(0).line().getCoordinateN(1);
        assertThat(streets.get(1).line().getCoordinateN(0).distance(end)).isBetween(1e-7, 3e-7);
        assertThat(streets.get(2).line().getCoordinateN(0)).isEqualTo(end);
    }

    @Test
    void theSurroundingsMayCrossTheDateLine() throws IOException {
        byte[] file = xml("<node id='1' lon='179.99' lat='-17'/><node id='2' lon='-179.99' lat='-17'/>" + way(1, 2));
        assertThat(streets(file, Mode.WALK, new Envelope(179, 181, -18, -16))
                        .get(0)
                        .line()
                        .getCoordinates())
                .containsExactly(new Coordinate(179.99, -17), new Coordinate(-179.99, -17));
    }

    @Test
    void aFileCutAnywhereIsRefused() throws IOException {
        for (byte[] whole : List.of(pbf(), xml(NODES + way(1, 2)))) {
            for (int length = 1; length < whole.length; length++) {
                isRefused(Arrays.copyOf(whole, length), "");
            }
            isRefused(Arrays.copyOf(whole, whole.length - 9), "is truncated");
        }
    }

    @Test
    void aDamagedOrForeignFileIsRefused() throws IOException {
        byte[] damaged = pbf();
        damaged[damaged.length - 1] ^= 1;
        isRefused(damaged, "is damaged");
        isRefused(pbf("HistoricalInformation"), "without history");
        isRefused("<html><body>404</body></html>".getBytes(StandardCharsets.UTF_8), "neither OpenStreetMap's PBF");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <node id='1' lon='0' lat='0'/>                          | it has no ways
            <way id='1'><nd ref='1'/></way>                         | it has no nodes
            <node id='1' lon='9' lat='50'/><way id='1'/>            | it lies around (9, 50), and the demand around (0, 0)
            <node id='1' lon='0' lat='0'/><way id='1'/>             | open to the mode car
            <node id='1' lon='0'/>                                  | has no lat
            <remark> runtime error: Query timed out </remark>       | its download broke off
            """)
    void aFileWithoutStreetsSaysWhy(String content, String cause) {
        isRefused(xml(content), cause);
    }

    @Test
    void entitiesAreNotFetched() throws IOException {
        Path other = Files.writeString(folder.resolve("other.xml"), NODES + way(1, 2));
        String xml = "<!DOCTYPE osm [<!ENTITY other SYSTEM '" + other.toUri() + "'>]><osm>&other;</osm>";
        isRefused(xml.getBytes(StandardCharsets.UTF_8), "is damaged");
    }

    /** Nodes 2 and 3 are dense and 4 is plain; positions have an offset and a granularity of their own. */
    private static byte[] pbf(String... features) throws IOException {
        Osmformat.StringTable.Builder words = Osmformat.StringTable.newBuilder();
        Stream.of("", "barrier", "bollard", "highway", "road")
                .map(ByteString::copyFromUtf8)
                .forEach(words::addS);
        Osmformat.PrimitiveBlock data = Osmformat.PrimitiveBlock.newBuilder()
                .setStringtable(words)
                .setGranularity(1000)
                .setLonOffset(1_000_000)
                .addPrimitivegroup(PrimitiveGroup.newBuilder()
                        .setDense(Osmformat.DenseNodes.newBuilder()
                                .addAllId(List.of(2L, 1L))
                                .addAllLon(List.of(0L, 1000L))
                                .addAllLat(List.of(0L, 0L))
                                .addAllKeysVals(List.of(0, 1, 2, 0))))
                .addPrimitivegroup(PrimitiveGroup.newBuilder()
                        .addNodes(Osmformat.Node.newBuilder()
                                .setId(4)
                                .setLon(2000)
                                .setLat(0)))
                .addPrimitivegroup(PrimitiveGroup.newBuilder()
                        .addWays(Osmformat.Way.newBuilder()
                                .setId(1)
                                .addAllRefs(List.of(2L, 1L, 1L))
                                .addKeys(3)
                                .addVals(4)))
                .build();
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        write(
                "OSMHeader",
                Osmformat.HeaderBlock.newBuilder()
                        .addAllRequiredFeatures(List.of(features))
                        .build(),
                file);
        write("OSMData", data, file);
        return file.toByteArray();
    }

    private static void write(String type, MessageLite block, ByteArrayOutputStream file) throws IOException {
        Blob blob = Blob.newBuilder()
                .setRawSize(block.getSerializedSize())
                .setZlibData(ByteString.readFrom(
                        new DeflaterInputStream(block.toByteString().newInput())))
                .build();
        BlobHeader header = BlobHeader.newBuilder()
                .setType(type)
                .setDatasize(blob.getSerializedSize())
                .build();
        new DataOutputStream(file).writeInt(header.getSerializedSize());
        header.writeTo(file);
        blob.writeTo(file);
    }
}
