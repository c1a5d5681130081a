/** Turns a raster or a layer, and a study area, into a demand grid. Pixels are never resampled and the total is kept. */
@NullMarked
package org.allot.process.internal.demand;

import org.jspecify.annotations.NullMarked;
