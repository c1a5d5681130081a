package org.allot.process.internal.zones;

import java.util.OptionalDouble;
import org.allot.InvalidInputException;
import org.allot.Rule;
import org.allot.process.internal.travel.Ways;
import org.allot.process.option.Option;
import org.allot.process.option.Options;
import org.allot.process.option.RuleOption;

/** The rule that the options choose, with the tolerance to which it must hold. A limit is in the cost unit. */
public record RuleChoice(
        String name, OptionalDouble slack, OptionalDouble limit, boolean servesMost, double tolerance) {

    /** Refuses options that contradict each other. */
    public static RuleChoice of(Options options) {
        Option limit = Ways.limit(options);
        String name = options.choice(RuleOption.RULE);
        boolean atMost = name.equals("at-most");
        RuleChoice choice = new RuleChoice(
                name,
                options.number(RuleOption.SLACK),
                options.number(limit),
                options.isOn(RuleOption.SERVE_MOST),
                options.number(RuleOption.TOLERANCE).orElseThrow());
        if (choice.servesMost && !(atMost && options.has(limit))) {
            throw new InvalidInputException(
                    options.name(RuleOption.SERVE_MOST) + " needs " + options.example(RuleOption.RULE, "at-most")
                            + " and " + options.name(limit)
                            + ": without both ceilings and a limit, as many as possible are served anyway."
                            + " Give both, or leave the option out.");
        }
        needsRule(options, RuleOption.SLACK, name.equals("share"), "share");
        needsRule(options, limit, !name.equals("share"), "at-most or nearest");
        needsRule(options, RuleOption.MIN_CAPACITY, atMost, "at-most");
        if (options.has(RuleOption.MIN_CAPACITY) && options.has(limit)) {
            throw new InvalidInputException(options.name(RuleOption.MIN_CAPACITY) + " cannot be combined with "
                    + options.name(limit)
                    + ": a site may not reach its minimum. Leave one of them out.");
        }
        if (atMost && !options.has(RuleOption.CAPACITY) && !options.has(RuleOption.DEFAULT_CAPACITY)) {
            throw new InvalidInputException(options.example(RuleOption.RULE, "at-most")
                    + " needs capacities in the demand's unit. Name their attribute with "
                    + options.name(RuleOption.CAPACITY) + ", or give all sites the same with "
                    + options.name(RuleOption.DEFAULT_CAPACITY) + ".");
        }
        return choice;
    }

    public Rule rule() {
        if (servesMost) {
            return Rule.servingMostWithin(limit.orElseThrow());
        }
        return switch (name) {
            case "share" -> Rule.shareWithSlack(slack.orElse(0));
            case "nearest" -> limit.isPresent() ? Rule.nearestWithin(limit.getAsDouble()) : Rule.nearest();
            default -> limit.isPresent() ? Rule.atMostWithin(limit.getAsDouble()) : Rule.atMost();
        };
    }

    private static void needsRule(Options options, Option option, boolean chosen, String rule) {
        if (options.has(option) && !chosen) {
            throw new InvalidInputException(options.name(option) + " works only with "
                    + options.example(RuleOption.RULE, rule) + ". Choose that rule, or leave the option out.");
        }
    }
}
