package org.allot.formats.internal.osm;

import com.google.protobuf.ByteString;
import crosby.binary.Fileformat.Blob;
import crosby.binary.Fileformat.BlobHeader;
import crosby.binary.Osmformat.DenseNodes;
import crosby.binary.Osmformat.HeaderBlock;
import crosby.binary.Osmformat.Node;
import crosby.binary.Osmformat.PrimitiveBlock;
import crosby.binary.Osmformat.PrimitiveGroup;
import crosby.binary.Osmformat.Way;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.zip.InflaterInputStream;
import org.allot.formats.internal.file.UnreadableException;
import org.allot.process.text.Words;

/**
 * Reads PBF, one block at a time. The library decodes the blocks; its own stream of them is not used, because it takes a
 * truncated file for a whole one.
 */
final class PbfDecoder {
    /** The format's limit, in bytes. */
    private static final int LARGEST_BLOCK = 32 << 20;

    private static final Set<String> UNDERSTOOD = Set.of("OsmSchema-V0.6", "DenseNodes", "LocationsOnWays");
    private static final double NANO = 1e-9;

    private final PrimitiveBlock block;
    private final String[] words;
    private final OsmListener listener;

    private PbfDecoder(PrimitiveBlock block, OsmListener listener) {
        this.block = block;
        this.listener = listener;
        words = block.getStringtable().getSList().stream()
                .map(ByteString::toStringUtf8)
                .toArray(String[]::new);
    }

    /** The stream must support marks. */
    static void decode(InputStream stream, OsmListener listener) throws IOException {
        DataInputStream in = new DataInputStream(stream);
        for (in.mark(1); in.read() >= 0; in.mark(1)) {
            in.reset();
            BlobHeader header = BlobHeader.parseFrom(bytes(in, in.readInt()));
            Blob blob = Blob.parseFrom(bytes(in, header.getDatasize()));
            if (header.getType().equals("OSMHeader")) {
                check(HeaderBlock.parseFrom(content(blob)));
            } else if (header.getType().equals("OSMData")) {
                PrimitiveBlock block = PrimitiveBlock.parseFrom(content(blob));
                block.getPrimitivegroupList().forEach(new PbfDecoder(block, listener)::tell);
            } else {
                throw new IOException("a block of the unknown type " + Words.quote(header.getType()));
            }
        }
    }

    private static byte[] bytes(InputStream in, int count) throws IOException {
        if (count < 0 || count > LARGEST_BLOCK) {
            throw new IOException("a block has an impossible size");
        }
        byte[] bytes = new byte[count];
        if (in.readNBytes(bytes, 0, count) < count) {
            throw new EOFException();
        }
        return bytes;
    }

    private static byte[] content(Blob blob) throws IOException {
        if (blob.hasRaw()) {
            return blob.getRaw().toByteArray();
        }
        if (!blob.hasZlibData()) {
            throw new UnreadableException("its blocks are not compressed with zlib, as is usual. Write it again, as"
                    + " with: osmium cat old.osm.pbf -o new.osm.pbf");
        }
        try (InputStream in = new InflaterInputStream(blob.getZlibData().newInput())) {
            byte[] content = bytes(in, blob.getRawSize());
            // Reading past the end also verifies the checksum.
            if (in.read() >= 0) {
                throw new IOException("a block is longer than it says");
            }
            return content;
        }
    }

    private static void check(HeaderBlock header) throws UnreadableException {
        for (String feature : header.getRequiredFeaturesList()) {
            if (!UNDERSTOOD.contains(feature)) {
                throw new UnreadableException("it needs a reader that knows " + Words.quote(feature)
                        + ". Give an ordinary extract of the present map, without history.");
            }
        }
    }

    private void tell(PrimitiveGroup group) {
        for (Node node : group.getNodesList()) {
            listener.node(
                    node.getId(),
                    longitude(node.getLon()),
                    latitude(node.getLat()),
                    () -> tags(node.getKeysCount(), node::getKeys, node::getVals));
        }
        tell(group.getDense());
        group.getWaysList().forEach(this::tell);
    }

    /** Numbers are differences from the node before. The tags of all nodes are one list, in which 0 ends each node's. */
    private void tell(DenseNodes nodes) {
        long id = 0;
        long lon = 0;
        long lat = 0;
        for (int i = 0, at = 0; i < nodes.getIdCount(); i++, at++) {
            id += nodes.getId(i);
            lon += nodes.getLon(i);
            lat += nodes.getLat(i);
            int first = at;
            while (at < nodes.getKeysValsCount() && nodes.getKeysVals(at) != 0) {
                at += 2;
            }
            int count = (at - first) / 2;
            listener.node(
                    id,
                    longitude(lon),
                    latitude(lat),
                    () -> tags(
                            count, k -> nodes.getKeysVals(first + 2 * k), k -> nodes.getKeysVals(first + 2 * k + 1)));
        }
    }

    private void tell(Way way) {
        long[] nodes = new long[way.getRefsCount()];
        long lon = 0;
        long lat = 0;
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = (i > 0 ? nodes[i - 1] : 0) + way.getRefs(i);
            if (way.getLonCount() > 0) {
                lon += way.getLon(i);
                lat += way.getLat(i);
                listener.position(nodes[i], longitude(lon), latitude(lat));
            }
        }
        listener.way(nodes, () -> tags(way.getKeysCount(), way::getKeys, way::getVals));
    }

    private Map<String, String> tags(int count, IntUnaryOperator keys, IntUnaryOperator values) {
        if (count == 0) {
            return Map.of();
        }
        Map<String, String> tags = new HashMap<>();
        for (int i = 0; i < count; i++) {
            tags.put(words[keys.applyAsInt(i)], words[values.applyAsInt(i)]);
        }
        return tags;
    }

    private double longitude(long steps) {
        return NANO * (block.getLonOffset() + block.getGranularity() * steps);
    }

    private double latitude(long steps) {
        return NANO * (block.getLatOffset() + block.getGranularity() * steps);
    }
}
