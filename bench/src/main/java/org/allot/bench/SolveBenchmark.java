package org.allot.bench;

import java.io.IOException;
import org.allot.Zoning;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One whole solve to the default tolerance. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init")
public class SolveBenchmark {
    @Param("")
    public String folder;

    @Param("2")
    public int threads;

    private Case input;

    @Setup
    public void read() throws IOException {
        input = new Case(folder);
    }

    @Benchmark
    public Zoning solve() {
        return input.solve(threads);
    }
}
