package org.allot.report.internal.page;

import static java.util.stream.Collectors.joining;

import java.util.stream.Stream;

/** Markup that is safe to send. Text can get into it only by being escaped. */
final class Html {
    static final Html NOTHING = new Html("");

    private final String markup;

    private Html(String markup) {
        this.markup = markup;
    }

    /** Fills each {@code {}} of our own template with the next value: markup as it is, anything else as text. */
    static Html of(String template, Object... values) {
        String[] pieces = template.split("\\{}", -1);
        if (pieces.length != values.length + 1) {
            throw new IllegalArgumentException(values.length + " values for " + template);
        }
        StringBuilder markup = new StringBuilder(pieces[0]);
        for (int i = 0; i < values.length; i++) {
            markup.append(values[i] instanceof Html html ? html.markup : escape(values[i].toString()));
            markup.append(pieces[i + 1]);
        }
        return new Html(markup.toString());
    }

    static Html join(Stream<Html> parts) {
        return new Html(parts.map(part -> part.markup).collect(joining("\n")));
    }

    static Html section(String id, String heading, Html body) {
        return of("<section id=\"{}\">\n<h2>{}</h2>\n{}\n</section>", id, heading, body);
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    @Override
    public String toString() {
        return markup;
    }
}
