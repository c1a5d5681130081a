/**
 * Allot as a library; start at {@link org.allot.Allot}. Positions and polygons are in the raster's own coordinates, and distances in metres. Inputs and results are immutable and may be shared between threads. Packages named {@code internal} are not part of the API.
 */
@NullMarked
package org.allot;

import org.jspecify.annotations.NullMarked;
