/**
 * Demand on its original pixels, and exact integration over it. Pixel (column, row) covers the unit square at that corner, with its count spread evenly. Geometry is mapped to the pixels, never the pixels to the geometry, so nothing is resampled.
 */
@NullMarked
package org.allot.internal.raster;

import org.jspecify.annotations.NullMarked;
