package org.allot;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sites to open and to close, and the zones before and after that. */
public final class Siting {
    private final @Nullable Zoning before;
    private final Zoning after;
    private final Changes changes;
    private final List<String> warnings;

    Siting(@Nullable Zoning before, Zoning after, Changes changes, List<String> warnings) {
        this.before = before;
        this.after = after;
        this.changes = changes;
        this.warnings =
                Stream.concat(warnings.stream(), after.warnings().stream()).toList();
    }

    public List<Site> newSites() {
        return changes.added();
    }

    /** Each new site's place among the candidates, from 0; empty if none were given. */
    public List<Integer> chosenCandidates() {
        return changes.candidates();
    }

    /** The places among the existing sites, from 0, of those to close. In {@link #after()} they have capacity 0. */
    public List<Integer> closedSites() {
        return changes.closed();
    }

    /** The zones of the existing sites under the same rule; empty if none of them is open. */
    public Optional<Zoning> before() {
        return Optional.ofNullable(before);
    }

    /** The zones of the existing sites, followed by those of the new ones. */
    public Zoning after() {
        return after;
    }

    /**
     * Whether the choices were few enough to try them all. Otherwise the optimum is local: no change that was tried
     * helps, but another seed or more starts may find a better layout.
     */
    public boolean isGlobalOptimum() {
        return changes.exhaustive();
    }

    /** What a user should know about this result, the warnings of {@link #after()} included. */
    public List<String> warnings() {
        return warnings;
    }
}
