package org.allot.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.allot.InvalidInputException;
import org.allot.NotConvergedException;
import org.allot.cli.file.Heap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What all commands share: the options for running, the look of their help, and how a failure ends them. */
@Command(
        sortOptions = false,
        abbreviateSynopsis = true,
        descriptionHeading = "%n",
        parameterListHeading = "%n",
        optionListHeading = "%n",
        footerHeading = "%n",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:done",
            "1:a defect in Allot",
            "2:bad input or usage",
            "3:the tolerance was not reached",
            "130:interrupted"
        })
abstract class Job implements Callable<Integer> {
    static final int DEFECT = 1;
    static final int BAD_INPUT = 2;
    static final int NOT_CONVERGED = 3;
    static final int INTERRUPTED = 130;

    @Spec
    @SuppressWarnings("NullAway.Init")
    CommandSpec spec;

    @Mixin
    @SuppressWarnings("NullAway.Init")
    RunOptions runOptions;

    /** Reads, works, writes, and ends with {@link Session#finish}. */
    abstract void run(Session session);

    @Override
    public final Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        try (Session session = new Session(runOptions, spec.commandLine().getOut(), err)) {
            run(session);
            return 0;
        } catch (InvalidInputException e) {
            return fail(String.valueOf(e.getMessage()), BAD_INPUT);
        } catch (NotConvergedException e) {
            return fail(e.getMessage() + " The option is --tolerance.", NOT_CONVERGED);
        } catch (CancellationException e) {
            return INTERRUPTED;
        } catch (OutOfMemoryError e) {
            return fail("There is not enough memory. " + Heap.remedy(), BAD_INPUT);
        } catch (RuntimeException | StackOverflowError e) {
            int status =
                    fail("This is a defect in Allot. Nothing was written. Please report it with what follows.", DEFECT);
            e.printStackTrace(err);
            return status;
        }
    }

    private int fail(String message, int status) {
        spec.commandLine().getErr().println("error: " + Console.printable(message));
        return status;
    }
}
