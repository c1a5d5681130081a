/** The container of ERDAS IMAGINE's .img files: a tree of little-endian records, and bands in run-length coded blocks. */
@NullMarked
package org.allot.formats.internal.raster.erdas;

import org.jspecify.annotations.NullMarked;
