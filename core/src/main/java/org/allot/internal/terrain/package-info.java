/**
 * A raster of paces as a graph. Its steps join the centres of cells, and are timed when asked for, never stored. All
 * geometry here is in (column, row).
 */
@NullMarked
package org.allot.internal.terrain;

import org.jspecify.annotations.NullMarked;
