package org.allot;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a {@link QuestionRequest} has found. */
public final class Answers {
    private final List<Tally> zones;
    private final List<Tally> districts;
    private final @Nullable Redistricting redistricting;

    Answers(List<Tally> zones, List<Tally> districts, @Nullable Redistricting redistricting) {
        this.zones = zones;
        this.districts = districts;
        this.redistricting = redistricting;
    }

    /** One for each site, in the sites' order. */
    public List<Tally> zones() {
        return zones;
    }

    /** In the order in which they were given. */
    public List<Tally> districts() {
        return districts;
    }

    /** The served demand whose trips cost no more than the request's limit of this number, from 0. */
    public double within(int limit) {
        return zones.stream().mapToDouble(zone -> zone.within(limit)).sum();
    }

    /** Empty unless zones in force were given. */
    public Optional<Redistricting> redistricting() {
        return Optional.ofNullable(redistricting);
    }
}
