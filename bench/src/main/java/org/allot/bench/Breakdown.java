package org.allot.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordedFrame;
import jdk.jfr.consumer.RecordingFile;

/** Prints how the time of one solve on one thread divides, from Flight Recorder's samples. Takes a case's folder. */
public final class Breakdown {
    /** A sample belongs to the first of these classes that is on its stack. */
    private static final List<Map.Entry<String, String>> PARTS = List.of(
            Map.entry("NearestZones", "Nearest-site comparison"),
            Map.entry("TravelMeter", "Costs"),
            Map.entry("ZonePolygons", "Polygons"),
            Map.entry("Diagram", "Building cells"),
            Map.entry("PlaneWalk", "Walking borders"),
            Map.entry("Counter", "Tracing borders"),
            Map.entry("GapGuard", "Guarding gaps"),
            Map.entry("NewtonStep", "Linear systems"));

    private Breakdown() {}

    public static void main(String[] args) throws IOException {
        Case input = new Case(args[0]);
        repeat(input, Duration.ofSeconds(5));
        Path file = Files.createTempFile("allot", ".jfr");
        try (Recording recording = new Recording()) {
            recording.enable("jdk.ExecutionSample").withPeriod(Duration.ofMillis(2));
            recording.start();
            repeat(input, Duration.ofSeconds(8));
            recording.dump(file);
            List<RecordedEvent> samples = RecordingFile.readAllEvents(file);
            samples.stream().collect(Collectors.groupingBy(Breakdown::part, Collectors.counting())).entrySet().stream()
                    .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                    .forEach(part -> System.out.printf(
                            Locale.ROOT,
                            "  %-26s %3.0f %%%n",
                            part.getKey(),
                            100.0 * part.getValue() / samples.size()));
        } finally {
            Files.delete(file);
        }
    }

    private static void repeat(Case input, Duration time) {
        for (long start = System.nanoTime(); System.nanoTime() - start < time.toNanos(); ) {
            input.solve(1);
        }
    }

    private static String part(RecordedEvent sample) {
        for (Map.Entry<String, String> part : PARTS) {
            for (RecordedFrame frame : sample.getStackTrace().getFrames()) {
                if (frame.getMethod().getType().getName().endsWith(part.getKey())) {
                    return part.getValue();
                }
            }
        }
        return "The rest";
    }
}
