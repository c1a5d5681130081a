package org.allot.process.internal.wps;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.allot.InvalidInputException;
import org.allot.NotConvergedException;
import org.allot.Progress;
import org.geotools.api.util.ProgressListener;
import org.geotools.process.ProcessException;
import org.jspecify.annotations.Nullable;

/**
 * Runs a job for a host. WPS sends clients every message in an exception's chain of causes, so only messages that were
 * written for users get there; others, which may hold a path on the server, go to the log.
 */
final class ProcessCall implements Progress {
    private static final Logger LOG = Logger.getLogger("org.allot.process");

    private final @Nullable ProgressListener listener;
    private @Nullable RuntimeException thrownByListener;

    private ProcessCall(@Nullable ProgressListener listener) {
        this.listener = listener;
    }

    static <T> T run(@Nullable ProgressListener listener, Function<Progress, T> job) {
        try {
            return new ProcessCall(listener).run(job);
        } catch (ProcessException failure) {
            if (listener != null) {
                listener.exceptionOccurred(Objects.requireNonNullElse(failure.getCause(), failure));
            }
            throw failure;
        }
    }

    private <T> T run(Function<Progress, T> job) {
        try {
            tell(ProgressListener::started);
            T result = job.apply(this);
            if (isCancelled()) {
                throw new CancellationException();
            }
            report(1);
            tell(ProgressListener::complete);
            return result;
        } catch (InvalidInputException | NotConvergedException e) {
            throw new ProcessException(e.getMessage());
        } catch (CancellationException e) {
            throw new ProcessException("The process was cancelled, or ran past the server's time limit.");
        } catch (RuntimeException e) {
            if (e.equals(thrownByListener)) {
                // GeoServer dismisses a process this way, and looks for its own exception among the causes.
                throw e instanceof ProcessException own ? own : new ProcessException(e);
            }
            LOG.log(Level.WARNING, "An Allot process failed", e);
            throw new ProcessException("The process failed with " + e.getClass().getSimpleName()
                    + ", perhaps because an input could not be read. The log has the details.");
        }
    }

    @Override
    public void report(double fraction) {
        tell(host -> host.progress((float) (100 * fraction)));
    }

    @Override
    public boolean isCancelled() {
        return listener != null && listener.isCanceled();
    }

    private void tell(Consumer<ProgressListener> news) {
        try {
            if (listener != null) {
                news.accept(listener);
            }
        } catch (RuntimeException e) {
            thrownByListener = e;
            throw e;
        }
    }
}
