package org.allot.report.internal.page;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** The tables of the findings. Each scrolls by itself where a screen is too narrow for it. */
final class Table {
    private Table() {}

    /** The first heading stands above the rows' labels. */
    static Html of(String caption, List<String> headings, Stream<Html> rows) {
        return Html.of(
                "<div class=\"wide\"><table>{}<thead><tr>{}</tr></thead><tbody>{}</tbody></table></div>",
                caption.isEmpty() ? Html.NOTHING : Html.of("<caption>{}</caption>", caption),
                Html.join(headings.stream()
                        .map(title ->
                                title.isEmpty() ? Html.of("<td></td>") : Html.of("<th scope=\"col\">{}</th>", title))),
                Html.join(rows));
    }

    /** The chosen rows of some measures. */
    static Html of(String caption, String heading, List<Measure> columns, List<Integer> chosen, IntFunction<?> label) {
        return of(
                caption,
                Stream.concat(Stream.of(heading), columns.stream().map(Measure::title))
                        .toList(),
                chosen.stream()
                        .map(row -> row(
                                label.apply(row),
                                columns.stream().map(column -> column.text(row)).toArray())));
    }

    /** Each name leads to its zone on the map. */
    static Html ofSites(String caption, Partition partition, List<Measure> columns, List<Integer> sites) {
        return of(
                caption,
                "Site",
                columns,
                sites,
                site -> Html.of("<button type=\"button\" data-site=\"{}\">{}</button>", site, partition.label(site)));
    }

    static Html row(Object label, Object... cells) {
        return Html.of(
                "<tr><th scope=\"row\">{}</th>{}</tr>",
                label,
                Html.join(Stream.of(cells).map(cell -> Html.of("<td>{}</td>", cell))));
    }

    static Html pair(String label, Unit unit, double left, double right) {
        Unit both = unit.forAll(left, right);
        return row(label, both.format(left), both.format(right));
    }

    /** A bar behind a number, so that a table reads as a chart, aloud and in print alike. */
    static Html bar(String series, String text, double share) {
        return Html.of("<span class=\"bar {}\" style=\"--size:{}%\">{}</span>", series, Math.round(100 * share), text);
    }
}
