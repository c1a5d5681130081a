/**
 * Threads, progress and cancellation for the length of one job.
 */
@NullMarked
package org.allot.internal.work;

import org.jspecify.annotations.NullMarked;
