package org.allot.process.internal.where;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.allot.InvalidInputException;
import org.allot.process.internal.layer.InputLayer;
import org.allot.process.internal.layer.Row;
import org.allot.process.internal.run.Run;
import org.allot.process.option.Options;
import org.allot.process.option.SiteOption;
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
import org.geotools.api.filter.expression.Expression;
import org.geotools.api.filter.expression.Literal;

/**
 * Chooses the rows that match a condition, by the rules of SQL: a comparison with an empty cell is neither true nor
 * false. GeoTools would let such a row pass {@code NOT}, and would compare "n/a" with 100 as text.
 */
public final class SiteFilter {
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

    private final Options options;
    private final Condition condition;
    private final Operands operands;

    private SiteFilter(InputLayer layer, Options options) {
        this.options = options;
        condition = Condition.parse(options);
        operands = new Operands(condition, layer, options);
    }

    /** Refuses a condition that cannot be read, without any data. */
    public static void check(Options options) {
        if (options.has(SiteOption.WHERE)) {
            Condition.parse(options);
        }
    }

    /** The rows that match, of which there must be some; all if there is no condition. */
    public static List<Row> rows(InputLayer layer, Run run) {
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
                            + filter.operands.examples() + " Letter case counts in text, except with ILIKE.");
        }
        if (!filter.operands.noNumbers().isEmpty()) {
            run.warn(option + " compares text that is no number with a number, which never matches: "
                    + Words.some(filter.operands.noNumbers()) + ".");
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
            return Truth.of(operands.text(isNull.getExpression(), row) == null);
        } else if (filter instanceof PropertyIsLike like) {
            String text = operands.text(like.getExpression(), row);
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
        if (operands.isNumber(left, row)
                || operands.isNumber(right, row)
                || (ordering && operands.holdsNumbers(left) && operands.holdsNumbers(right))) {
            double a = operands.number(left, row);
            double b = operands.number(right, row);
            return Double.isNaN(a - b) ? Truth.UNKNOWN : Truth.of(holds.test(a < b ? -1 : a > b ? 1 : 0));
        }
        String a = operands.text(left, row);
        String b = operands.text(right, row);
        boolean blank = isBlankLiteral(left) || isBlankLiteral(right);
        if (!blank && (a == null || b == null)) {
            return Truth.UNKNOWN;
        }
        return Truth.of(holds.test(Objects.toString(a, "").compareTo(Objects.toString(b, ""))));
    }

    private static boolean isBlankLiteral(Expression expression) {
        return expression instanceof Literal literal && "".equals(literal.getValue());
    }
}
