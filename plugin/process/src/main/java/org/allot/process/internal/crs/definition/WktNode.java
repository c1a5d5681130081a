package org.allot.process.internal.crs.definition;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An element of well-known text, of either version. What is missing or malformed throws an {@link
 * IllegalArgumentException}.
 *
 * @param values as they are written, texts with their quotes
 */
public record WktNode(String keyword, List<String> values, List<WktNode> children) {
    private static final int DEEPEST = 30;
    private static final Pattern TOKEN =
            Pattern.compile("\\G[\\s,]*+(?:(\\w++)\\s*+[\\[(]|([])])|((?:\"[^\"]*+\"){1,99}+|[^]\\[()\\s,\"]++))");

    /** The first element of a text. */
    public static WktNode parse(String text) {
        Deque<WktNode> open = new ArrayDeque<>();
        for (Matcher token = TOKEN.matcher(text); token.find() && open.size() < DEEPEST; ) {
            if (token.group(1) != null) {
                open.push(new WktNode(token.group(1).toUpperCase(Locale.ROOT), new ArrayList<>(), new ArrayList<>()));
            } else if (open.isEmpty()) {
                break;
            } else if (token.group(3) != null) {
                open.element().values.add(token.group(3));
            } else if (open.size() == 1) {
                return open.pop();
            } else {
                WktNode closed = open.pop();
                open.element().children.add(closed);
            }
        }
        throw new IllegalArgumentException("it is neither a code nor whole WKT");
    }

    /** Of texts, numbers, bare words as constants of an enum, and elements. */
    public static WktNode of(String keyword, Object... parts) {
        WktNode node = new WktNode(keyword, new ArrayList<>(), new ArrayList<>());
        for (Object part : parts) {
            if (part instanceof WktNode child) {
                node.children.add(child);
            } else if (part instanceof Number number) {
                node.values.add(
                        new BigDecimal(number.toString()).stripTrailingZeros().toPlainString());
            } else {
                node.values.add(part instanceof String text ? '"' + text.replace('"', '\'') + '"' : part.toString());
            }
        }
        return node;
    }

    /** Here and below, keywords are alternatives such as "SPHEROID|ELLIPSOID", since the versions differ in them. */
    public boolean is(String keywords) {
        return List.of(keywords.split("\\|", -1)).contains(keyword);
    }

    public List<WktNode> all(String keywords) {
        return children.stream().filter(child -> child.is(keywords)).toList();
    }

    public Optional<WktNode> find(String keywords) {
        return all(keywords).stream().findFirst();
    }

    public WktNode get(String keywords) {
        return find(keywords).orElseThrow(this::incomplete);
    }

    public String text(int index) {
        if (index >= values.size()) {
            throw incomplete();
        }
        return values.get(index).replace("\"", "");
    }

    public double number(int index) {
        double number = Double.parseDouble(text(index));
        if (!Double.isFinite(number)) {
            throw incomplete();
        }
        return number;
    }

    /** Such as "EPSG:3035", or empty. */
    public String code() {
        return find("AUTHORITY|ID")
                .filter(id -> id.values.size() > 1)
                .map(id -> id.text(0).toUpperCase(Locale.ROOT) + ":" + id.text(1))
                .orElse("");
    }

    public WktNode with(List<WktNode> more) {
        return new WktNode(
                keyword, values, Stream.concat(children.stream(), more.stream()).toList());
    }

    /** With this in place of each element that has its keyword, at any depth. */
    public WktNode replacing(WktNode other) {
        return keyword.equals(other.keyword)
                ? other
                : new WktNode(
                        keyword,
                        values,
                        children.stream().map(child -> child.replacing(other)).toList());
    }

    /** Without these children; theirs stay. */
    public WktNode without(String keywords) {
        return new WktNode(
                keyword,
                values,
                children.stream().filter(child -> !child.is(keywords)).toList());
    }

    /** Without these elements at any depth. */
    public WktNode withoutAny(String keywords) {
        return new WktNode(
                keyword,
                values,
                without(keywords).children.stream()
                        .map(child -> child.withoutAny(keywords))
                        .toList());
    }

    @Override
    public String toString() {
        return Stream.concat(values.stream(), children.stream().map(WktNode::toString))
                .collect(Collectors.joining(",", keyword + "[", "]"));
    }

    private IllegalArgumentException incomplete() {
        return new IllegalArgumentException("its " + keyword + " is incomplete");
    }
}
