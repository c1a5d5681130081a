/**
 * Finds points that stand for a raster by k-medians. The result is a local optimum.
 */
@NullMarked
package org.allot.internal.quantize;

import org.jspecify.annotations.NullMarked;
