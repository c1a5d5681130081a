package org.allot.bench;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.allot.Zoning;
import org.allot.internal.flow.Assignment;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One whole solve to the default tolerance. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init")
public class SolveBenchmark {
    /** Reading a case is too slow to repeat for every cycle. */
    private static final Map<String, Case> CASES = new HashMap<>();

    /** Only repeats the measurements. JMH varies parameters in the order of their names, and so this one last. */
    @Param("0")
    public int cycle;

    @Param("")
    public String folder;

    @Param("2")
    public int threads;

    private Case input;

    @Setup
    public void read() throws IOException {
        input = CASES.containsKey(folder) ? CASES.get(folder) : new Case(folder);
        CASES.put(folder, input);
    }

    @Benchmark
    public Zoning solve() {
        return input.solve(threads);
    }

    @Benchmark
    public Assignment flow() {
        return input.graph().share(threads);
    }
}
