package org.allot;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** New sites, and the zones before and after they open. */
public final class Siting {
    private final @Nullable Zoning before;
    private final Zoning after;
    private final int count;
    private final boolean globalOptimum;
    private final List<String> warnings;

    Siting(@Nullable Zoning before, Zoning after, int count, boolean globalOptimum, List<String> warnings) {
        this.before = before;
        this.after = after;
        this.count = count;
        this.globalOptimum = globalOptimum;
        this.warnings =
                Stream.concat(warnings.stream(), after.warnings().stream()).toList();
    }

    public List<Site> newSites() {
        List<Zone> zones = after.zones();
        return zones.subList(zones.size() - count, zones.size()).stream()
                .map(Zone::site)
                .toList();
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
     * Whether the candidates were few enough to try every choice. Otherwise the optimum is local: no small move helps,
     * but another seed or more starts may find a better layout.
     */
    public boolean isGlobalOptimum() {
        return globalOptimum;
    }

    /** What a user should know about this result, the warnings of {@link #after()} included. */
    public List<String> warnings() {
        return warnings;
    }
}
