/** From demand and points or another raster, each in its own CRS, to the distance between them, whoever asks. */
@NullMarked
package org.allot.process.internal.distance;

import org.jspecify.annotations.NullMarked;
