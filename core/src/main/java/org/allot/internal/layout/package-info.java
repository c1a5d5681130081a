/**
 * Tries many layouts of sites on one demand: draws them, finds their cost without polygons, and moves them downhill.
 * Positions are in map coordinates. Given a seed, every result is the same for any number of threads.
 */
@NullMarked
package org.allot.internal.layout;

import org.jspecify.annotations.NullMarked;
