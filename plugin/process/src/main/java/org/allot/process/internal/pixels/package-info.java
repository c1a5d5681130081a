/** Reads a raster's pixels as counts, strip by strip, and shows counts as a raster again. */
@NullMarked
package org.allot.process.internal.pixels;

import org.jspecify.annotations.NullMarked;
