/** Raster files as lazily decoded pixels, with NoData and masks as NaN and scale and offset applied. */
@NullMarked
package org.allot.formats.internal.raster;

import org.jspecify.annotations.NullMarked;
