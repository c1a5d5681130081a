package org.allot.process.internal.where;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.allot.InvalidInputException;
import org.allot.process.option.Options;
import org.allot.process.option.SiteOption;
import org.allot.process.text.Words;
import org.geotools.api.filter.Filter;
import org.geotools.filter.text.cql2.CQLException;
import org.geotools.filter.text.ecql.ECQL;

/**
 * A user's condition, parsed as ECQL. Every word is vetted before the parser sees it, so a condition can name only
 * attributes, the operators of SQL and a few functions of their arguments alone. GeoTools' other functions, some of
 * which read files, URLs or the environment, are never looked up.
 *
 * @param filter in which attributes go by their index among the names, as in "a0"
 * @param names as the user wrote them
 */
record Condition(Filter filter, List<String> names) {
    private static final Pattern TOKEN = Pattern.compile("'[^']*+'"
            + "|\"(?<quoted>(?:[^\"]++|\"\")*+)\""
            + "|\\d++(?:\\.\\d++)?+(?:[eE][+-]?\\d++)?+"
            + "|(?<word>[\\p{L}_][\\p{L}\\p{M}\\p{N}_:]*+)(?<call>(?=\\s*+\\())?"
            + "|[!=]=|[-+*/<>=(),.]|\\s++|(?<other>.)");
    private static final Set<String> KEYWORDS =
            Set.of("and", "or", "not", "in", "is", "null", "like", "ilike", "between", "true", "false");

    /** By their names in SQL and QGIS; GeoTools' own names are taken too. */
    private static final Map<String, String> FUNCTIONS = Map.of(
            "lower", "strToLowerCase",
            "upper", "strToUpperCase",
            "trim", "strTrim",
            "length", "strLength");

    private static final int LONGEST = 20_000;

    /** The parser looks ahead, and takes twice as long for each further level. */
    private static final int DEEPEST = 8;

    static Condition parse(Options options) {
        String text = straightened(Objects.requireNonNull(options.text(SiteOption.WHERE)));
        if (text.length() > LONGEST) {
            throw refusal(options, "it has more than " + Words.count(LONGEST, "character"));
        }
        List<String> names = new ArrayList<>();
        StringBuilder vetted = new StringBuilder();
        int depth = 0;
        for (Matcher token = TOKEN.matcher(text); token.find(); ) {
            depth += token.group().equals("(") ? 1 : token.group().equals(")") ? -1 : 0;
            if (depth > DEEPEST) {
                throw refusal(options, "its brackets are more than " + DEEPEST + " deep");
            }
            vetted.append(vet(token, names, options));
        }
        try {
            return new Condition(ECQL.toFilter(vetted.toString()), names);
        } catch (CQLException | IllegalArgumentException | ClassCastException | StackOverflowError e) {
            throw refusal(options, depth == 0 ? "it is no whole comparison" : "its brackets do not match");
        }
    }

    static InvalidInputException refusal(Options options, String cause) {
        return new InvalidInputException(options.name(SiteOption.WHERE) + " "
                + Words.quote(Objects.requireNonNull(options.text(SiteOption.WHERE))) + " cannot be read: " + cause
                + ". Write it as in SQL, such as type = 'primary' AND \"free places\" > 100, with text in single"
                + " quotes.");
    }

    /** The index among the names of an attribute in the filter. */
    static int index(String placeholder) {
        return Integer.parseInt(placeholder.substring(1));
    }

    /** Word processors curl quotes. Where there are straight ones, a curly one is part of the text. */
    private static String straightened(String text) {
        return text.contains("'")
                ? text
                : text.replaceAll("[\u2018\u2019]", "'").replaceAll("[\u201c\u201d]", "\"");
    }

    private static String vet(Matcher token, List<String> names, Options options) {
        String word = token.group("word");
        String quoted = token.group("quoted");
        if (token.group("other") != null) {
            boolean quote = "'\"".contains(token.group());
            throw refusal(options, quote ? "a quote is not closed" : Words.quote(token.group()) + " is no operator");
        }
        if (word != null && KEYWORDS.contains(word.toLowerCase(Locale.ROOT))) {
            return word;
        }
        if (word != null && token.group("call") != null) {
            return " " + function(word, options);
        }
        if (word == null && quoted == null) {
            return switch (token.group()) {
                case "!=" -> "<>";
                case "==" -> "=";
                default -> token.group();
            };
        }
        names.add(quoted == null ? word : quoted.replace("\"\"", "\""));
        return " a" + (names.size() - 1) + " ";
    }

    private static String function(String word, Options options) {
        return FUNCTIONS.entrySet().stream()
                .filter(known -> word.equalsIgnoreCase(known.getKey()) || word.equalsIgnoreCase(known.getValue()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseThrow(() -> refusal(
                        options,
                        Words.quote(word) + " is not one of the functions "
                                + Words.either(
                                        FUNCTIONS.keySet().stream().sorted().toList())));
    }
}
