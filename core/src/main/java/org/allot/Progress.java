package org.allot;

/** Follows a job and may stop it. It is called on the thread that started the job, and what it throws passes through. */
@FunctionalInterface
public interface Progress {
    /** Hears nothing and never cancels. */
    Progress NONE = fraction -> {};

    /** Reports how much is done, from 0 to 1. The fraction never falls. */
    void report(double fraction);

    /** Polled often. Once true, the job ends with a {@link java.util.concurrent.CancellationException}. */
    default boolean isCancelled() {
        return false;
    }
}
