package org.allot.process.internal.sites;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Date;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.allot.InvalidInputException;
import org.allot.process.internal.layer.Amount;
import org.allot.process.internal.layer.InputLayer;
import org.allot.process.internal.layer.Row;
import org.allot.process.internal.run.Run;
import org.allot.process.option.Options;
import org.allot.process.option.SiteOption;
import org.allot.process.text.NumberColumn;
import org.allot.process.text.Words;
import org.geotools.api.filter.And;
import org.geotools.api.filter.BinaryComparisonOperator;
import org.geotools.api.filter.BinaryLogicOperator;
import org.geotools.api.filter.Filter;
import org.geotools.api.filter.Not;
import org.geotools.api.filter.PropertyIsBetween;
import org.geotools.api.filter.PropertyIsEqualTo;
import org.geotools.api.filter.PropertyIsGreaterThan;
import org.geotools.api.filter.PropertyIsGreaterThanOrEqualTo;
import org.geotools.api.filter.PropertyIsLessThan;
import org.geotools.api.filter.PropertyIsLessThanOrEqualTo;
import org.geotools.api.filter.PropertyIsLike;
import org.geotools.api.filter.PropertyIsNotEqualTo;
import org.geotools.api.filter.PropertyIsNull;
import org.geotools.api.filter.expression.Add;
import org.geotools.api.filter.expression.BinaryExpression;
import org.geotools.api.filter.expression.Expression;
import org.geotools.api.filter.expression.Function;
import org.geotools.api.filter.expression.Literal;
import org.geotools.api.filter.expression.Multiply;
import org.geotools.api.filter.expression.PropertyName;
import org.geotools.api.filter.expression.Subtract;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the rows that match a condition, by the rules of SQL: a comparison with an empty cell is neither true nor
 * false. GeoTools would let such a row pass {@code NOT}, and would compare "n/a" with 100 as text.
 */
final class SiteFilter {
    /** In this order, AND is the least of its parts and OR the greatest. */
    private enum Truth {
        NO,
        UNKNOWN,
        YES;

        static Truth of(boolean holds) {
            return holds ? YES : NO;
        }

        Truth negated() {
            return this == UNKNOWN ? this : of(this == NO);
        }
    }

    private final InputLayer layer;
    private final Options options;
    private final Condition condition;
    private final List<String> attributes;
    private final Map<String, NumberColumn> numbers = new HashMap<>();
    private final Map<String, Boolean> numeric = new HashMap<>();
    private final Set<String> noNumbers = new LinkedHashSet<>();

    private SiteFilter(InputLayer layer, Options options) {
        this.layer = layer;
        this.options = options;
        condition = Condition.parse(options);
        attributes = condition.names().stream().map(this::attribute).toList();
    }

    /** The rows that match, of which there must be some; all if there is no condition. */
    static List<Row> rows(InputLayer layer, Run run) {
        Options options = run.options();
        if (!options.has(SiteOption.WHERE)) {
            return layer.rows();
        }
        SiteFilter filter = new SiteFilter(layer, options);
        List<Row> kept = new ArrayList<>();
        for (Row row : layer.rows()) {
            run.stopIfCancelled();
            if (filter.test(filter.condition.filter(), row) == Truth.YES) {
                kept.add(row);
            }
        }
        String option = options.name(SiteOption.WHERE);
        if (kept.isEmpty()) {
            throw new InvalidInputException(
                    "None of the " + Words.count(layer.rows().size(), "site") + " matches " + option + "."
                            + filter.examples() + " Letter case counts in text, except with ILIKE.");
        }
        if (!filter.noNumbers.isEmpty()) {
            run.warn(option + " compares text that is no number with a number, which never matches: "
                    + Words.some(List.copyOf(filter.noNumbers)) + ".");
        }
        return kept;
    }

    private Truth test(Filter filter, Row row) {
        if (filter instanceof BinaryLogicOperator logic) {
            Stream<Truth> parts = logic.getChildren().stream().map(part -> test(part, row));
            return parts.max(logic instanceof And ? Comparator.<Truth>reverseOrder() : Comparator.<Truth>naturalOrder())
                    .orElseThrow();
        } else if (filter instanceof Not not) {
            return test(not.getFilter(), row).negated();
        } else if (filter instanceof PropertyIsNull isNull) {
            return Truth.of(text(isNull.getExpression(), row) == null);
        } else if (filter instanceof PropertyIsLike like) {
            String text = text(like.getExpression(), row);
            return text == null
                    ? Truth.UNKNOWN
                    : Truth.of(Wildcards.match(like.getLiteral(), text, like.isMatchingCase()));
        } else if (filter instanceof PropertyIsBetween between) {
            Truth low = compare(between.getExpression(), between.getLowerBoundary(), true, row, sign -> sign >= 0);
            Truth high = compare(between.getExpression(), between.getUpperBoundary(), true, row, sign -> sign <= 0);
            return low.compareTo(high) < 0 ? low : high;
        } else if (filter instanceof BinaryComparisonOperator comparison) {
            boolean equal = filter instanceof PropertyIsEqualTo
                    || filter instanceof PropertyIsLessThanOrEqualTo
                    || filter instanceof PropertyIsGreaterThanOrEqualTo;
            boolean unequal = filter instanceof PropertyIsNotEqualTo;
            boolean less =
                    unequal || filter instanceof PropertyIsLessThan || filter instanceof PropertyIsLessThanOrEqualTo;
            boolean more = unequal
                    || filter instanceof PropertyIsGreaterThan
                    || filter instanceof PropertyIsGreaterThanOrEqualTo;
            return compare(
                    comparison.getExpression1(),
                    comparison.getExpression2(),
                    less != more,
                    row,
                    sign -> sign < 0 ? less : sign > 0 ? more : equal);
        }
        throw Condition.refusal(options, "it compares no attribute");
    }

    /** As numbers if either side is one, or if text that holds numbers is put in order. The code '007' is not '7'. */
    private Truth compare(Expression left, Expression right, boolean ordering, Row row, IntPredicate holds) {
        if (isNumber(left, row) || isNumber(right, row) || (ordering && holdsNumbers(left) && holdsNumbers(right))) {
            double a = number(left, row);
            double b = number(right, row);
            return Double.isNaN(a - b) ? Truth.UNKNOWN : Truth.of(holds.test(a < b ? -1 : a > b ? 1 : 0));
        }
        String a = text(left, row);
        String b = text(right, row);
        boolean blank = isBlankLiteral(left) || isBlankLiteral(right);
        if (!blank && (a == null || b == null)) {
            return Truth.UNKNOWN;
        }
        return Truth.of(holds.test(Objects.toString(a, "").compareTo(Objects.toString(b, ""))));
    }

    private static boolean isBlankLiteral(Expression expression) {
        return expression instanceof Literal literal && "".equals(literal.getValue());
    }

    private boolean isNumber(Expression expression, Row row) {
        return value(expression, row) instanceof Number;
    }

    private boolean holdsNumbers(Expression expression) {
        return expression instanceof PropertyName name
                ? numeric.computeIfAbsent(attribute(name), layer::isNumeric)
                : expression instanceof Literal literal
                        && String.valueOf(literal.getValue()).matches("-?\\d+(\\.\\d+)?");
    }

    private double number(Expression expression, Row row) {
        Object value = value(expression, row);
        if (value instanceof Boolean yes) {
            return yes ? 1 : 0;
        }
        if (expression instanceof PropertyName name) {
            Amount amount = Amount.read(row, attribute(name), numbers.computeIfAbsent(attribute(name), layer::numbers));
            if (amount.fault() != null) {
                noNumbers.add(row.label() + " (" + amount.fault() + ")");
            }
            return amount.value();
        }
        try {
            return value == null ? Double.NaN : Double.parseDouble(value.toString());
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** Null for an empty cell. */
    private @Nullable String text(Expression expression, Row row) {
        Object value = value(expression, row);
        return value == null || value.toString().isBlank() ? null : value.toString();
    }

    private @Nullable Object value(Expression expression, Row row) {
        if (expression instanceof PropertyName name) {
            return row.value(attribute(name));
        } else if (expression instanceof Literal literal) {
            if (literal.getValue() instanceof Date) {
                throw Condition.refusal(options, "a date needs quotes, as in '2020-01-31'");
            }
            return literal.getValue();
        } else if (expression instanceof BinaryExpression sum) {
            double a = number(sum.getExpression1(), row);
            double b = number(sum.getExpression2(), row);
            return sum instanceof Add
                    ? a + b
                    : sum instanceof Subtract ? a - b : sum instanceof Multiply ? a * b : a / b;
        } else if (expression instanceof Function function
                && function.getParameters().size() == 1) {
            String text = text(function.getParameters().get(0), row);
            return text == null ? null : apply(function.getName(), text);
        }
        throw Condition.refusal(options, "it is no comparison of attributes, text and numbers");
    }

    private static Object apply(String function, String text) {
        return switch (function) {
            case "strToLowerCase" -> text.toLowerCase(Locale.ROOT);
            case "strToUpperCase" -> text.toUpperCase(Locale.ROOT);
            case "strTrim" -> text.strip();
            case "strLength" -> text.codePointCount(0, text.length());
            default -> throw new IllegalStateException("A condition lets no other function pass");
        };
    }

    private String attribute(PropertyName name) {
        if (!name.getPropertyName().matches("a\\d+")) {
            throw Condition.refusal(options, "a name with a point needs double quotes");
        }
        return attributes.get(Condition.index(name.getPropertyName()));
    }

    private String attribute(String written) {
        return layer.find(written)
                .orElseThrow(() -> new InvalidInputException("The " + layer.name() + " layer has no attribute "
                        + Words.quote(written) + " for " + options.name(SiteOption.WHERE)
                        + ". If it is meant as text, put it in single quotes. " + layer.allAttributes()));
    }

    private String examples() {
        return attributes.stream()
                .distinct()
                .map(attribute -> " " + Words.quote(attribute) + " holds "
                        + Words.some(layer.rows().stream()
                                .map(row -> Words.quote(Objects.toString(row.value(attribute), "")))
                                .distinct()
                                .toList())
                        + ".")
                .collect(Collectors.joining());
    }
}
