package org.allot.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.allot.process.data.Outcome;
import org.allot.report.internal.page.Page;

/** The report on a run, as one HTML page. */
public final class Report {
    private Report() {}

    /** For an outcome that has zones. */
    public static String html(Outcome outcome, Provenance provenance) {
        try {
            return Page.of(outcome, provenance).page();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
