package org.allot.cli;

import java.io.PrintWriter;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.allot.Progress;
import org.allot.process.option.Options;
import org.allot.process.option.RunOption;

/** Standard error: warnings, and progress as a bar on a terminal or as lines for a program. */
final class Console implements AutoCloseable {
    private static final int BAR = 30;

    private enum Style {
        NONE,
        BAR,
        LINES
    }

    private final PrintWriter err;
    private final Style style;
    private final Set<String> warnings = new LinkedHashSet<>();
    private String stage = "";
    private int percent = -1;
    private int drawn;

    Console(PrintWriter err, Options options) {
        this.err = err;
        style = options.isOn(RunOption.QUIET)
                ? Style.NONE
                : options.isOn(RunOption.PROGRESS_LINES) ? Style.LINES : isTerminal() ? Style.BAR : Style.NONE;
    }

    /** Java sees only whether standard input and output are a terminal, so the launcher says it for standard error. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isTerminal() {
        String told = System.getProperty("allot.terminal");
        return told == null ? System.console() != null : Boolean.parseBoolean(told);
    }

    /** Text from a file must not move the cursor, or pass for a line of ours. */
    static String printable(String message) {
        return message.replaceAll("\\p{Cc}+", " ");
    }

    /** Starts a stage that fills this part of the run. */
    Progress stage(String name, double from, double to) {
        Progress progress = fraction -> show(name, (int) (100 * (from + (to - from) * fraction)));
        progress.report(0);
        return progress;
    }

    void warn(String message) {
        if (warnings.add(message)) {
            clear();
            err.println("warning: " + printable(message));
        }
    }

    /** Those of the files and of the work, each once. */
    List<String> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    public void close() {
        clear();
    }

    private void show(String name, int reached) {
        if (style == Style.LINES && reached != percent) {
            err.println("progress " + reached);
        } else if (style == Style.BAR && (reached != percent || !name.equals(stage) || drawn == 0)) {
            int filled = reached * BAR / 100;
            String bar = "[" + "=".repeat(filled) + " ".repeat(BAR - filled) + "] " + reached + "% " + name;
            err.print("\r" + bar + " ".repeat(Math.max(0, drawn - bar.length())));
            drawn = Math.max(drawn, bar.length());
        }
        err.flush();
        stage = name;
        percent = reached;
    }

    /** Takes the bar off the screen. */
    void clear() {
        if (drawn > 0) {
            err.print("\r" + " ".repeat(drawn) + "\r");
            err.flush();
            drawn = 0;
        }
    }
}
