package org.allot.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.allot.InvalidInputException;
import org.allot.NotConvergedException;
import org.allot.formats.InputFiles;
import org.allot.formats.OutputFiles;
import org.allot.process.data.Inputs;
import org.allot.process.data.Outcome;
import org.allot.process.job.Jobs;
import org.allot.process.option.Command;
import org.allot.process.option.Options;
import org.allot.process.option.RunOption;
import org.allot.process.text.Json;
import org.allot.report.Provenance;
import org.allot.report.Report;
import org.allot.report.Styles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** One command from its parsed arguments to its exit status: read the files, run the job, write the files, print. */
final class Subcommand implements Callable<Integer> {
    static final int DEFECT = 1;
    static final int BAD_INPUT = 2;
    static final int NOT_CONVERGED = 3;
    static final int INTERRUPTED = 130;

    /** How much of the progress bar is filled after reading, and after the work. */
    private static final double READ = 0.05;

    private static final double WORKED = 0.9;

    private final Command command;
    private final CommandSpec spec = CommandSpec.wrapWithoutInspection(this);
    private final Flags flags;

    Subcommand(Command command) {
        this.command = command;
        flags = new Flags(command, spec.name(command.word()));
        Usage.describe(command, spec);
    }

    CommandSpec spec() {
        return spec;
    }

    @Override
    public Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        try {
            run(flags.given(), err);
            return 0;
        } catch (InvalidInputException e) {
            return fail(String.valueOf(e.getMessage()), BAD_INPUT);
        } catch (NotConvergedException e) {
            return fail(e.getMessage() + " The option is --tolerance.", NOT_CONVERGED);
        } catch (CancellationException e) {
            return INTERRUPTED;
        } catch (OutOfMemoryError e) {
            return fail("There is not enough memory. " + InputFiles.memoryRemedy(), BAD_INPUT);
        } catch (RuntimeException | StackOverflowError e) {
            int status =
                    fail("This is a defect in Allot. Nothing was written. Please report it with what follows.", DEFECT);
            e.printStackTrace(err);
            return status;
        }
    }

    private void run(Options options, PrintWriter err) {
        try (Console console = new Console(err, options);
                OutputFiles outputs = new OutputFiles(command, options, console::warn);
                InputFiles files = new InputFiles(command, options, console::warn)) {
            console.stage("Reading", 0, READ);
            Jobs.check(command, options);
            outputs.reserve();
            Inputs inputs = files.read();
            outputs.protect(files);

            Outcome outcome = Jobs.run(command, options, inputs, console.stage(stage(), READ, WORKED));
            outcome.warnings().forEach(console::warn);

            console.stage("Writing", WORKED, 1);
            outputs.write(
                    outcome,
                    output -> Styles.of(output, outcome),
                    () -> Report.html(outcome, Provenance.of(command, options, console.warnings())));
            List<Path> written = outputs.commit();
            console.stage("Done", 1, 1);
            console.clear();

            PrintWriter out = spec.commandLine().getOut();
            if (options.isOn(RunOption.JSON)) {
                Map<String, @Nullable Object> figures = new LinkedHashMap<>(outcome.summary());
                figures.put("warnings", console.warnings());
                out.println(Json.ascii(figures));
            } else {
                SummaryText text = Summaries.of(command, outcome);
                written.forEach(file -> text.line("Wrote", file.toString()));
                text.print(out);
            }
        }
    }

    private String stage() {
        return switch (command) {
            case ZONES -> "Drawing zones";
            case LOCATE -> "Placing sites";
            case FIT -> "Testing the fit";
            case QUANTIZE -> "Placing points";
            case DISTANCE -> "Measuring";
        };
    }

    private int fail(String message, int status) {
        spec.commandLine().getErr().println("error: " + Console.printable(message));
        return status;
    }
}
