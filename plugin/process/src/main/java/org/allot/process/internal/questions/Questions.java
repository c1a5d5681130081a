package org.allot.process.internal.questions;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.allot.Allot;
import org.allot.Answers;
import org.allot.CostUnit;
import org.allot.InvalidInputException;
import org.allot.QuestionRequest;
import org.allot.Tally;
import org.allot.Zoning;
import org.allot.process.data.Inputs;
import org.allot.process.data.TripLengths;
import org.allot.process.internal.crs.Frame;
import org.allot.process.internal.crs.Placement;
import org.allot.process.internal.demand.LocatedDemand;
import org.allot.process.internal.layer.ResultBuilder;
import org.allot.process.internal.run.Limits;
import org.allot.process.internal.run.Run;
import org.allot.process.internal.sites.SiteLayer;
import org.allot.process.internal.travel.Ways;
import org.allot.process.option.Kind;
import org.allot.process.option.Options;
import org.allot.process.option.OutputOption;
import org.allot.process.option.Quantities;
import org.allot.process.option.QuestionOption;
import org.jspecify.annotations.Nullable;

/** The questions that a run asks of its zones. They are read before the zones are drawn, so that bad ones are refused at once. */
public final class Questions {
    private static final int MOST_LIMITS = 9;

    private final double[] limits;
    private final @Nullable Districts districts;
    private final @Nullable ZonesInForce inForce;

    public Questions(Inputs inputs, LocatedDemand demand, SiteLayer sites, Run run) {
        limits = limits(run.options());
        districts = inputs.has(QuestionOption.DISTRICTS) ? new Districts(inputs, demand, run) : null;
        inForce = inputs.has(QuestionOption.CURRENT) ? new ZonesInForce(inputs, demand, sites, run) : null;
    }

    /** Refuses bad options without looking at any data. */
    public static void check(Options options) {
        limits(options);
        Placement.given(options, QuestionOption.DISTRICTS_CRS, Frame.wgs84());
        Placement.given(options, QuestionOption.CURRENT_CRS, Frame.wgs84());
        if (options.isCommandLine()
                && options.has(QuestionOption.DISTRICTS)
                && !options.has(QuestionOption.BY_DISTRICT)
                && !options.has(OutputOption.REPORT)) {
            throw new InvalidInputException("The figures for " + options.name(QuestionOption.DISTRICTS)
                    + " need a place to go. Give " + options.name(QuestionOption.BY_DISTRICT) + " or "
                    + options.name(OutputOption.REPORT) + ".");
        }
    }

    /**
     * Answers the questions that were asked.
     *
     * @param sites those of the zoning, which may be fewer or more than were read
     */
    public Replies answer(Zoning zoning, SiteLayer sites, Run run) {
        int threads = Limits.threads(run.options());
        Replies replies = new Replies();
        replies.outputs.add(outcome -> outcome.found((TripLengths) costs -> {
            Answers answers = Allot.ask(zoning).threads(threads).within(costs).solve();
            return IntStream.range(0, costs.length).mapToDouble(answers::within).toArray();
        }));
        if (limits.length == 0 && districts == null && inForce == null) {
            return replies;
        }
        QuestionRequest request =
                Allot.ask(zoning).threads(threads).progress(run.step(1, 1)).within(limits);
        if (districts != null) {
            request.districts(districts.shapes());
        }
        if (inForce != null) {
            inForce.addTo(request, sites);
        }
        Answers answers = request.solve();
        if (limits.length > 0) {
            replies.figures.put(
                    "within",
                    IntStream.range(0, limits.length)
                            .mapToObj(i -> entry(limits[i], answers.within(i)))
                            .toList());
            replies.columns.add(layer -> addWithin(layer, answers.zones(), limits.length));
        }
        if (districts != null) {
            districts.reply(answers.districts(), limits.length, zoning, replies);
        }
        if (inForce != null) {
            inForce.reply(answers.redistricting().orElseThrow(), sites, zoning, replies);
        }
        return replies;
    }

    static void addWithin(ResultBuilder layer, List<Tally> tallies, int limits) {
        IntStream.range(0, limits)
                .forEach(limit -> layer.add(
                        "within_" + (limit + 1),
                        Double.class,
                        i -> tallies.get(i).within(limit)));
    }

    private static Map<String, Double> entry(double cost, double demand) {
        Map<String, Double> entry = new LinkedHashMap<>();
        entry.put("cost", cost);
        entry.put("demand", demand);
        return entry;
    }

    /** In the run's cost unit. A comma always parts two limits, so "1,5km" could mislead and is refused. */
    private static double[] limits(Options options) {
        if (!options.has(QuestionOption.WITHIN)) {
            return new double[0];
        }
        boolean minutes = Ways.unit(options) == CostUnit.MINUTES;
        String text = options.word(QuestionOption.WITHIN);
        double[] limits = Stream.of(text.split("\\s*[,;]\\s*", -1))
                .mapToDouble(item -> Quantities.parse(minutes ? Kind.DURATION : Kind.DISTANCE, item))
                .toArray();
        boolean unitOnSomeOnly = Pattern.compile("\\d\\s*[,;]").matcher(text).find()
                && Pattern.compile("[a-z]").matcher(text).find();
        if (unitOnSomeOnly
                || limits.length > MOST_LIMITS
                || !Arrays.stream(limits).allMatch(limit -> limit > 0 && Double.isFinite(limit))) {
            throw options.refuse(
                    QuestionOption.WITHIN,
                    "up to " + MOST_LIMITS
                            + (minutes
                                    ? " times above 0, each with its unit, such as 15min,1.5h (travel is in minutes here)"
                                    : " distances above 0, each with its unit, such as 500m,1.5km (travel is in metres here)"));
        }
        return limits;
    }
}
