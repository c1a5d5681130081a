package org.allot.process.internal.zones;

import java.util.OptionalDouble;
import org.allot.InvalidInputException;
import org.allot.Rule;
import org.allot.process.internal.options.Option;
import org.allot.process.internal.options.Options;

/** The rule that the options choose, with the tolerance to which it must hold. */
public record RuleChoice(boolean atMost, OptionalDouble slack, OptionalDouble maxDistance, double tolerance) {
    private static final double DEFAULT_TOLERANCE = 1e-6;

    /** Refuses options that contradict each other. */
    public static RuleChoice of(Options options) {
        boolean atMost = switch (options.word(Option.RULE, "share").replaceAll("[-_ ]", "")) {
            case "share" -> false;
            case "atmost" -> true;
            default -> throw options.refuse(Option.RULE, "share or at-most");
        };
        RuleChoice choice = new RuleChoice(
                atMost,
                options.share(Option.SLACK),
                options.metres(Option.MAX_DISTANCE),
                options.number(Option.TOLERANCE, t -> t > 0 && t < 1, "a share above 0 and below 1, such as 1e-6")
                        .orElse(DEFAULT_TOLERANCE));
        needsRule(options, Option.SLACK, !atMost, "share");
        needsRule(options, Option.MAX_DISTANCE, atMost, "at-most");
        needsRule(options, Option.MIN_CAPACITY, atMost, "at-most");
        if (options.has(Option.MIN_CAPACITY) && options.has(Option.MAX_DISTANCE)) {
            throw new InvalidInputException(options.name(Option.MIN_CAPACITY) + " cannot be combined with "
                    + options.name(Option.MAX_DISTANCE) + ": a site may not reach its minimum. Leave one of them out.");
        }
        if (atMost && !options.has(Option.CAPACITY) && !options.has(Option.DEFAULT_CAPACITY)) {
            throw new InvalidInputException(options.example(Option.RULE, "at-most")
                    + " needs capacities in the demand's unit. Name their attribute with "
                    + options.name(Option.CAPACITY) + ", or give all sites the same with "
                    + options.name(Option.DEFAULT_CAPACITY) + ".");
        }
        return choice;
    }

    public String name() {
        return atMost ? "at-most" : "share";
    }

    public Rule rule() {
        if (!atMost) {
            return Rule.shareWithSlack(slack.orElse(0));
        }
        return maxDistance.isPresent() ? Rule.atMostWithin(maxDistance.getAsDouble()) : Rule.atMost();
    }

    private static void needsRule(Options options, Option option, boolean chosen, String rule) {
        if (options.has(option) && !chosen) {
            throw new InvalidInputException(options.name(option) + " works only with "
                    + options.example(Option.RULE, rule) + ". Choose that rule, or leave the option out.");
        }
    }
}
