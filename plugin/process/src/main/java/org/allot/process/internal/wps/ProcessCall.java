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
import org.allot.process.internal.zones.Solved;
import org.geotools.api.util.ProgressListener;
import org.geotools.process.ProcessException;
import org.geotools.util.SimpleInternationalString;
import org.jspecify.annotations.Nullable;

/**
 * Runs a job for a host. WPS sends clients every message in an exception's chain of causes, so only messages that were
 * written for users get there; others, which may hold a path on the server, go to the log.
 */
final class ProcessCall implements Progress {
    private static final Logger LOG = Logger.getLogger("org.allot.process");

    private final @Nullable ProgressListener listener;
    private final boolean inGeoServer;
    private @Nullable RuntimeException thrownByListener;
    private String status = "";

    private ProcessCall(@Nullable ProgressListener listener, boolean inGeoServer) {
        this.inGeoServer = inGeoServer;
        this.listener = listener;
    }

    static <T> T run(@Nullable ProgressListener listener, boolean inGeoServer, Function<Progress, T> job) {
        try {
            return new ProcessCall(listener, inGeoServer).run(job);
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
            String message = String.valueOf(e.getMessage());
            throw new ProcessException(inGeoServer ? GeoServerHabits.typeset(message) : message);
        } catch (CancellationException e) {
            throw new ProcessException("The process was cancelled, or ran past the time limit of the server.");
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
        String now =
                fraction < Solved.READING ? "Reading the inputs" : "Solving, " + (int) (100 * fraction) + " % done";
        if (!now.equals(status)) {
            // First, because GeoServer stores a new text only as the percentage rises.
            status = now;
            tell(host -> host.setTask(new SimpleInternationalString(now)));
        }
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
