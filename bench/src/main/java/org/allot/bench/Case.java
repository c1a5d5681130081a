package org.allot.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.allot.Allot;
import org.allot.DemandGrid;
import org.allot.Progress;
import org.allot.Travel;
import org.allot.Zoning;
import org.allot.ZoningRequest;
import org.allot.formats.InputFiles;
import org.allot.process.internal.run.Run;
import org.allot.process.internal.zones.Problem;
import org.allot.process.internal.zones.RuleChoice;
import org.allot.process.option.Command;
import org.allot.process.option.FileOption;
import org.allot.process.option.Host;
import org.allot.process.option.Option;
import org.allot.process.option.Options;
import org.jspecify.annotations.Nullable;

/** The inputs of one {@code allot zones}, read as the command reads them and held as plain arrays. */
final class Case {
    final Options options = Options.forCommandLine();
    final Problem problem;
    final DemandGrid grid;
    final double[][] rows;
    private @Nullable GraphCase graph;

    /** @param folder its file {@code arguments} has one on each line: the demand, the sites, then flags and values */
    Case(String folder) throws IOException {
        List<String> words = Files.readAllLines(Path.of(folder, "arguments"));
        Map<String, Option> flags = Command.ZONES.options(Host.COMMAND_LINE).stream()
                .filter(option -> option.declaration().position().isEmpty())
                .collect(Collectors.toMap(Option::flag, option -> option));
        options.set(FileOption.DEMAND, words.get(0)).set(FileOption.SITES, words.get(1));
        for (int i = 2; i < words.size(); i += 2) {
            options.set(Objects.requireNonNull(flags.get(words.get(i)), words.get(i)), words.get(i + 1));
        }
        try (InputFiles files = new InputFiles(Command.ZONES, options, Case::warn)) {
            problem = Problem.read(files.read(), new Run(options, Progress.NONE));
        }
        grid = problem.grid();
        rows = IntStream.range(0, grid.height()).mapToObj(grid::row).toArray(double[][]::new);
    }

    GraphCase graph() {
        if (graph == null) {
            graph = GraphCase.of(
                    Objects.requireNonNull(problem.travel()),
                    grid,
                    problem.sites().sites());
        }
        return graph;
    }

    /** From the arrays to polygons and costs: running sums, graph and nearest-site comparison included. */
    Zoning solve(int threads) {
        DemandGrid.Builder builder = DemandGrid.builder(grid.width(), grid.height(), grid.pixelToMap())
                .projection(grid.projection());
        for (int row = 0; row < rows.length; row++) {
            builder.row(row, rows[row]);
        }
        ZoningRequest request = Allot.zones(builder.build(), problem.sites().sites())
                .rule(RuleChoice.of(options).rule())
                .threads(threads);
        Travel travel = problem.travel();
        return (travel == null ? request : request.travel(travel)).solve();
    }

    private static void warn(String message) {
        System.err.println("warning: " + message);
    }
}
