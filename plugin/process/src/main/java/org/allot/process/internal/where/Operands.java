package org.allot.process.internal.where;

import java.util.Date;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.allot.InvalidInputException;
import org.allot.process.internal.layer.Amount;
import org.allot.process.internal.layer.InputLayer;
import org.allot.process.internal.layer.Row;
import org.allot.process.option.Options;
import org.allot.process.option.SiteOption;
import org.allot.process.text.NumberColumn;
import org.allot.process.text.Words;
import org.geotools.api.filter.expression.Add;
import org.geotools.api.filter.expression.BinaryExpression;
import org.geotools.api.filter.expression.Expression;
import org.geotools.api.filter.expression.Function;
import org.geotools.api.filter.expression.Literal;
import org.geotools.api.filter.expression.Multiply;
import org.geotools.api.filter.expression.PropertyName;
import org.geotools.api.filter.expression.Subtract;
import org.jspecify.annotations.Nullable;

/** The values that a condition's expressions have in a row, as text or as numbers. */
final class Operands {
    private final InputLayer layer;
    private final Options options;
    private final List<String> attributes;
    private final Map<String, NumberColumn> numbers = new HashMap<>();
    private final Map<String, Boolean> numeric = new HashMap<>();
    private final Set<String> noNumbers = new LinkedHashSet<>();

    Operands(Condition condition, InputLayer layer, Options options) {
        this.layer = layer;
        this.options = options;
        attributes = condition.names().stream().map(this::attribute).toList();
    }

    /** The cells so far that were needed as numbers but hold text. */
    List<String> noNumbers() {
        return List.copyOf(noNumbers);
    }

    boolean isNumber(Expression expression, Row row) {
        return value(expression, row) instanceof Number;
    }

    boolean holdsNumbers(Expression expression) {
        return expression instanceof PropertyName name
                ? numeric.computeIfAbsent(attribute(name), layer::isNumeric)
                : expression instanceof Literal literal
                        && String.valueOf(literal.getValue()).matches("-?\\d+(\\.\\d+)?");
    }

    double number(Expression expression, Row row) {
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
    @Nullable
    String text(Expression expression, Row row) {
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

    /** A space and a sentence for each attribute, on what it holds. */
    String examples() {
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
