package org.allot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.allot.internal.flow.ImpossibleBoundsException;
import org.allot.internal.flow.Islands;
import org.allot.internal.text.Phrases;

/** Puts into words how a network falls apart: demand that reaches no site, islands, and bounds that they rule out. */
final class Reachability {
    private static final int LISTED_ISLANDS = 3;

    private final OpenSites sites;
    private final Islands islands;
    private final double total;

    Reachability(OpenSites sites, Islands islands, double total) {
        this.sites = sites;
        this.islands = islands;
        this.total = total;
        if (IntStream.range(0, islands.count()).allMatch(island -> islands.demand(island) == 0)) {
            throw new InvalidInputException("None of the demand of " + Phrases.amount(total) + " can reach a site."
                    + " Check the sites' positions, and that barriers or closed ground leave a way to them.");
        }
    }

    /** @param cutOff the part of the unreachable demand that is on the network, but has no path */
    List<String> warnings(double unreachable, double cutOff) {
        List<String> warnings = new ArrayList<>();
        if (unreachable > 0 && cutOff > 0) {
            warnings.add(Phrases.ofDemand(cutOff, total) + " has no way to any site, as on an island without one, so it"
                    + " is unreachable."
                    + (cutOff < unreachable * (1 - 1e-6) ? " In all, " + Phrases.amount(unreachable) + " is." : ""));
        }
        if (islands.count() > 1 && sites.rule().hasShares()) {
            int[] smaller = IntStream.range(0, islands.count())
                    .boxed()
                    .sorted(Comparator.comparingDouble(island -> -islands.demand(island)))
                    .skip(1)
                    .mapToInt(island -> island)
                    .toArray();
            for (int island : Arrays.copyOf(smaller, Math.min(LISTED_ISLANDS, smaller.length))) {
                warnings.add(apart(island));
            }
            if (smaller.length > LISTED_ISLANDS) {
                warnings.add(apart(Arrays.copyOfRange(smaller, LISTED_ISLANDS, smaller.length)));
            }
        }
        return warnings;
    }

    InvalidInputException refusal(ImpossibleBoundsException impossible) {
        boolean one = impossible.sites().length == 1;
        String demand = Phrases.amount(impossible.demand());
        String bound = Phrases.amount(impossible.bound());
        String remedy = !sites.rule().hasCeilings()
                ? "Allow more slack, or use the rule at-most."
                : impossible.overloaded() ? "Raise the capacity, or set a limit on the trips." : "Lower the minimums.";
        return new InvalidInputException(sites.named(impossible.sites())
                + (impossible.overloaded()
                        ? " may take " + bound + (one ? "" : " together") + ", but a demand of " + demand
                                + " can reach no other site. "
                        : " must take " + bound + (one ? "" : " together") + ", but only a demand of " + demand
                                + " can reach " + (one ? "it. " : "them. "))
                + remedy);
    }

    private String apart(int... some) {
        int[] here = Arrays.stream(some)
                .flatMap(island -> Arrays.stream(islands.sites(island)))
                .sorted()
                .toArray();
        double demand = Arrays.stream(some).mapToDouble(islands::demand).sum();
        return sites.named(here) + (here.length == 1 ? " is" : " are") + " cut off from the others, on "
                + (some.length == 1 ? "an island" : some.length + " more islands") + " with a demand of "
                + Phrases.amount(demand) + ". Each island is shared among its own sites, so their loads differ.";
    }
}
