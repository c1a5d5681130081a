/**
 * Street lines become a graph in four steps, each from one set of segments to the next: ends are joined, barriers cut
 * gaps, scraps are left out, and what remains is split where cells and sites join it. {@link
 * org.allot.internal.streets.StreetNetwork} takes them in turn.
 */
@NullMarked
package org.allot.internal.streets;

import org.jspecify.annotations.NullMarked;
