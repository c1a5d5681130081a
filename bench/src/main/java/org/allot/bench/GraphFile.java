package org.allot.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/** Writes a case's graph for {@code simplex.cpp}. Takes the case's folder and a file. */
public final class GraphFile {
    private GraphFile() {}

    public static void main(String[] args) throws IOException {
        try (PrintWriter out = new PrintWriter(args[1], StandardCharsets.UTF_8)) {
            new Case(args[0]).graph().write(out);
        }
    }
}
