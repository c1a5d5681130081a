/** Timings in a warm JVM, which {@code bench/run} starts and tabulates. */
@NullMarked
package org.allot.bench;

import org.jspecify.annotations.NullMarked;
