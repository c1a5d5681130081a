/**
 * Demand, travel and shape of finished polygons, as integrals over the pixels.
 */
@NullMarked
package org.allot.internal.measure;

import org.jspecify.annotations.NullMarked;
