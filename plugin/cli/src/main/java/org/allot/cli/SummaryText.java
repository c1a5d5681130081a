package org.allot.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/** The summary for people: a label and a sentence on each line. */
final class SummaryText {
    private final List<String> labels = new ArrayList<>();
    private final List<String> texts = new ArrayList<>();

    SummaryText line(String label, String text) {
        labels.add(label);
        texts.add(Console.printable(text));
        return this;
    }

    void print(PrintWriter out) {
        int width = labels.stream().mapToInt(String::length).max().orElse(0) + 2;
        for (int i = 0; i < labels.size(); i++) {
            out.println(labels.get(i) + " ".repeat(width - labels.get(i).length()) + texts.get(i));
        }
    }
}
