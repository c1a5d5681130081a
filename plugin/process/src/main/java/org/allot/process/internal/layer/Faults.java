package org.allot.process.internal.layer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.allot.InvalidInputException;
import org.allot.process.internal.run.Run;
import org.allot.process.option.SiteOption;
import org.allot.process.text.Words;

/** The rows of a layer that cannot be used, gathered so that one message names them all. */
public final class Faults {
    private final String layer;
    private final Map<String, List<String>> rowsByFault = new LinkedHashMap<>();

    public Faults(String layer) {
        this.layer = layer;
    }

    /** The fault completes "2 rows with ...". */
    public void add(String fault, String row) {
        rowsByFault.computeIfAbsent(fault, key -> new ArrayList<>()).add(row);
    }

    /** Refuses the layer, or warns if the user has asked to skip such rows. */
    public void settle(String otherRemedy, Run run) {
        if (rowsByFault.isEmpty()) {
            return;
        }
        String found = "The " + layer + " layer has "
                + rowsByFault.entrySet().stream()
                        .map(entry -> Words.count(entry.getValue().size(), "row") + " with " + entry.getKey() + ": "
                                + Words.some(entry.getValue()))
                        .collect(Collectors.joining("; and "))
                + ". ";
        if (!run.options().isOn(SiteOption.SKIP_INVALID)) {
            throw new InvalidInputException(found + "Mend the data, " + otherRemedy + "or leave such rows out with "
                    + run.options().name(SiteOption.SKIP_INVALID) + ".");
        }
        run.warn(found + "Such rows were skipped.");
    }
}
