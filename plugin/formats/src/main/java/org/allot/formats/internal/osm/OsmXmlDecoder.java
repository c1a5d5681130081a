package org.allot.formats.internal.osm;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.LongStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.allot.formats.internal.file.UnreadableException;
import org.allot.process.text.Words;

/** Reads OpenStreetMap's XML as its API, Overpass and JOSM write it. Nothing that the file refers to is fetched. */
final class OsmXmlDecoder {
    private final XMLStreamReader xml;
    private final OsmListener listener;

    private OsmXmlDecoder(XMLStreamReader xml, OsmListener listener) {
        this.xml = xml;
        this.listener = listener;
    }

    static void decode(InputStream in, OsmListener listener) throws IOException, XMLStreamException {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        XMLStreamReader xml = factory.createXMLStreamReader(in);
        try {
            new OsmXmlDecoder(xml, listener).readAll();
        } catch (XMLStreamException e) {
            if (String.valueOf(e.getMessage()).matches("(?s)Unexpected (end-of-input|End-of-input|EOF).*")) {
                throw (EOFException) new EOFException().initCause(e);
            }
            throw e;
        } finally {
            xml.close();
        }
    }

    private void readAll() throws IOException, XMLStreamException {
        while (xml.hasNext()) {
            if (xml.next() != XMLStreamConstants.START_ELEMENT) {
                continue;
            }
            switch (xml.getLocalName()) {
                case "node", "way" -> readElement();
                case "remark" -> checkRemark(xml.getElementText().strip());
                default -> {}
            }
        }
    }

    private void readElement() throws IOException, XMLStreamException {
        if (has("action", "delete") || has("visible", "false")) {
            return;
        }
        boolean isNode = xml.getLocalName().equals("node");
        long id = Long.parseLong(required("id"));
        double longitude = isNode ? Double.parseDouble(required("lon")) : Double.NaN;
        double latitude = isNode ? Double.parseDouble(required("lat")) : Double.NaN;
        Map<String, String> tags = new HashMap<>();
        LongStream.Builder nodes = LongStream.builder();
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                depth++;
                readChild(tags, nodes);
            }
        }
        if (isNode) {
            listener.node(id, longitude, latitude, () -> tags);
        } else {
            listener.way(nodes.build().toArray(), () -> tags);
        }
    }

    private void readChild(Map<String, String> tags, LongStream.Builder nodes) throws IOException {
        if (xml.getLocalName().equals("tag")) {
            tags.put(required("k"), required("v"));
        } else if (xml.getLocalName().equals("nd")) {
            long node = Long.parseLong(required("ref"));
            nodes.add(node);
            if (xml.getAttributeValue(null, "lon") != null) {
                listener.position(node, Double.parseDouble(required("lon")), Double.parseDouble(required("lat")));
            }
        }
    }

    /** Overpass ends a download that it has given up on with a remark, in a file that is otherwise sound. */
    private static void checkRemark(String remark) throws UnreadableException {
        if (remark.startsWith("runtime error")) {
            throw new UnreadableException(
                    "its download broke off with " + Words.quote(remark) + ". Download it again, or a smaller area.");
        }
    }

    private boolean has(String attribute, String value) {
        return value.equals(xml.getAttributeValue(null, attribute));
    }

    private String required(String attribute) throws IOException {
        String value = xml.getAttributeValue(null, attribute);
        if (value == null) {
            throw new IOException("<" + xml.getLocalName() + "> in line "
                    + xml.getLocation().getLineNumber() + " has no " + attribute);
        }
        return value;
    }
}
