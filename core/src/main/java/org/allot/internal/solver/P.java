package org.allot.internal.solver;

public class P {
    public static java.util.Map<String, Double> m = new java.util.HashMap<>();

    public static double g(String k, double d) {
        return m.getOrDefault(k, d);
    }
}
