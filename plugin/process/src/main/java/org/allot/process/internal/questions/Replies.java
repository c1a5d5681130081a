package org.allot.process.internal.questions;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.allot.process.data.Outcome;
import org.allot.process.internal.layer.ResultBuilder;
import org.jspecify.annotations.Nullable;

/** What the questions add to the summary, to the zone layer and to the outcome. */
public final class Replies {
    final Map<String, @Nullable Object> figures = new LinkedHashMap<>();
    final List<Consumer<ResultBuilder>> columns = new ArrayList<>();
    final List<Consumer<Outcome>> outputs = new ArrayList<>();

    /** Nothing, but for the keys that every summary has. */
    public Replies() {
        Stream.of("within", "moved", "current_mean_cost").forEach(key -> figures.put(key, null));
    }

    public Map<String, @Nullable Object> figures() {
        return figures;
    }

    public void addTo(ResultBuilder zones) {
        columns.forEach(column -> column.accept(zones));
    }

    public void addTo(Outcome outcome) {
        outputs.forEach(output -> output.accept(outcome));
    }
}
