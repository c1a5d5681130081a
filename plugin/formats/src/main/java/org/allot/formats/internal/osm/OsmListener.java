package org.allot.formats.internal.osm;

import java.util.Map;
import java.util.function.Supplier;

/** Hears of a file's nodes and ways. Most are of no use, so their details are decoded on request, during the call. */
interface OsmListener {
    void node(long id, double longitude, double latitude, Supplier<Map<String, String>> tags);

    /** A file may give its nodes' positions on the way itself. Those are told first. */
    void position(long node, double longitude, double latitude);

    void way(long[] nodes, Supplier<Map<String, String>> tags);
}
