package org.allot.formats.internal.file;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PushbackReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Parses XML without ever fetching anything: a DOCTYPE, through which a file could name others, is refused. */
public final class Xml {
    private Xml() {}

    public static Element parse(byte[] xml) throws IOException {
        return parse(new InputSource(new ByteArrayInputStream(xml)));
    }

    /** In the encoding that the file declares. One that is wrong about being UTF-8 is read like other text. */
    public static Element parse(InputFile file, @Nullable Charset asked) throws IOException {
        Heap.require(8.0 * Files.size(file.path()));
        Matcher declared = Pattern.compile("<\\?xml[^>]*encoding=[\"']((?!(?i)utf)\\w[\\w-]*)")
                .matcher(file.signature());
        boolean known = asked == null && declared.find() && Charset.isSupported(declared.group(1));
        try (PushbackReader text =
                new PushbackReader(TextFiles.open(file, known ? Charset.forName(declared.group(1)) : asked))) {
            int first = text.read();
            while (Character.isWhitespace(first)) {
                first = text.read();
            }
            text.unread(first);
            return parse(new InputSource(text));
        }
    }

    private static Element parse(InputSource xml) throws IOException {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return builder.parse(xml).getDocumentElement();
        } catch (ParserConfigurationException | SAXException e) {
            if (String.valueOf(e.getMessage()).contains("disallow-doctype-decl")) {
                throw new UnreadableException("its XML has a DOCTYPE, which could draw in other files. Remove that.");
            }
            String where = e instanceof SAXParseException fault ? " in line " + fault.getLineNumber() : "";
            throw new IOException("its XML is not valid" + where, e);
        }
    }

    /** Without a prefix. */
    public static String name(Element element) {
        return element.getTagName().substring(element.getTagName().indexOf(':') + 1);
    }

    public static List<Element> children(Element parent) {
        List<Element> found = new ArrayList<>();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element element) {
                found.add(element);
            }
        }
        return found;
    }

    public static List<Element> children(Element parent, String name) {
        return children(parent).stream()
                .filter(child -> name(child).equals(name))
                .toList();
    }

    /** The trimmed text of the first child of this name; empty if there is none. */
    public static String text(Element parent, String name) {
        return children(parent, name).stream()
                .findFirst()
                .map(child -> child.getTextContent().strip())
                .orElse("");
    }
}
