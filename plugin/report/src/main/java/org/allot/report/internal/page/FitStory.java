package org.allot.report.internal.page;

import static org.allot.report.internal.page.Unit.AMOUNT;
import static org.allot.report.internal.page.Unit.DISTANCE;
import static org.allot.report.internal.page.Unit.PERCENT;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.allot.Fit;
import org.allot.report.Verdict;
import org.allot.report.internal.style.Palette;
import org.allot.report.internal.style.Scale;

/** What the report says about whether points follow a density, and where they do not. */
final class FitStory {
    /** The elongation from which the map's colours are strong. */
    private static final double LONG = 12;

    private static final int BINS = 40;

    private FitStory() {}

    static Story of(Partition cells, Fit fit) {
        Measure elongation = cells.measure(
                        "Elongation", AMOUNT, cell -> cell.elongation().orElse(Double.NaN))
                .colouredBy(Scale.ELONGATION);
        Measure direction = cells.measure(
                "Direction, ° from north",
                AMOUNT,
                cell -> Math.rint(cell.direction().orElse(Double.NaN)));
        Measure distance =
                cells.measure("Mean distance", DISTANCE, cell -> cell.meanCost().orElse(Double.NaN));
        double[] breaks = Breaks.near(distance.known(), 0.25, 0.5, 0.75, 0.9, 0.97);
        Scale distances = Scale.of(Palette.COOL, cells.words().limits(breaks), breaks);
        return new Story(
                "Goodness of fit",
                cells,
                List.of(elongation, direction, distance.colouredBy(distances)),
                0,
                opening(fit, elongation),
                fit.simulatedDistances().isEmpty() ? Html.NOTHING : chance(fit),
                Html.of("""
                        <dt>Cells</dt><dd>Each point gets an equal share of the density, with the least total travel. \
                        Where the points fit, the cells are round. A bundle of long cells runs from where there are too \
                        many points to where there are too few; single long cells arise by chance.</dd>
                        <dt>Elongation</dt><dd>How much farther a cell's share of the density spreads from its point \
                        along the cell than across it: 1 for a round cell.</dd>
                        <dt>Distance</dt><dd>The mean straight line from the density to the points, which is their \
                        Wasserstein-1 distance.</dd>
                        <dt>p-value</dt><dd>The share of samples, this one and the simulated ones, that lie at least \
                        as far from the density. It assumes independent points, and a density that was not fitted to \
                        them.</dd>"""));
    }

    private static Html opening(Fit fit, Measure elongation) {
        List<Double> simulated = fit.simulatedDistances();
        double[] elongations = elongation.known();
        long longCells =
                DoubleStream.of(elongations).filter(value -> value >= LONG).count();
        Html tiles = Html.join(Stream.of(
                Story.tile("Points", AMOUNT.format(fit.partition().zones().size()), "each with an equal share"),
                Story.tile(
                        "Distance",
                        DISTANCE.format(fit.distance()),
                        simulated.isEmpty()
                                ? "from the density"
                                : DISTANCE.format(simulated.get((simulated.size() - 1) / 2))
                                        + " for a typical true sample"),
                Story.tile(
                        "p-value",
                        AMOUNT.format(fit.pValue().orElse(Double.NaN)),
                        "from " + AMOUNT.format(simulated.size()) + " simulations"),
                Story.tile(
                        "Long cells",
                        PERCENT.format((double) longCells / elongations.length),
                        "elongation " + AMOUNT.format(LONG) + " or more")));
        return Html.of(
                "<p class=\"lead\">{} Bundles of red cells lead from too many points to too few.</p>\n<dl class=\"tiles\">{}</dl>",
                Verdict.of(fit),
                tiles);
    }

    /** A histogram of the simulated distances, with the sample's among them. */
    private static Html chance(Fit fit) {
        List<Double> simulated = fit.simulatedDistances();
        double farthest = simulated.get(simulated.size() - 1);
        double end = 1.15 * Math.max(farthest, fit.distance());
        int[] counts = new int[BINS];
        simulated.forEach(distance -> counts[(int) (BINS * distance / end)]++);
        int most = IntStream.of(counts).max().orElseThrow();
        Html bars = Html.join(IntStream.range(0, BINS)
                .filter(bin -> counts[bin] > 0)
                .mapToObj(bin -> {
                    int height = Math.max(1, 90 * counts[bin] / most);
                    return Html.of(
                            "<rect x=\"{}\" y=\"{}\" width=\"11\" height=\"{}\" fill=\"#8da0b3\"/>",
                            12 * bin,
                            115 - height,
                            height);
                }));
        long at = Math.round(12 * BINS * fit.distance() / end);
        String words = "Samples of the same size that were truly drawn from the density lie between "
                + DISTANCE.format(simulated.get(0)) + " and " + DISTANCE.format(farthest) + " from it. This one lies "
                + DISTANCE.format(fit.distance()) + " from it.";
        return Html.section("chance", "Compared with chance", Html.of("""
                <p>{}</p>
                <svg viewBox="0 0 480 135" width="100%" style="max-width:40rem" font-size="12" role="img" \
                aria-label="Histogram of the simulated distances">{}
                <path d="M0 115.5H480" stroke="#555"/><path d="M{} 18V115" stroke="#b2182b" stroke-width="2"/>
                <text x="{}" y="13" text-anchor="middle" fill="#b2182b">This sample</text>
                <text y="131">0</text><text x="480" y="131" text-anchor="end">{}</text></svg>""", words, bars, at, at, DISTANCE.format(end)));
    }
}
