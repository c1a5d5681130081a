/**
 * Takes from two rasters the mass that they share, which leaves the Wasserstein-1 distance between them as it was.
 */
@NullMarked
package org.allot.internal.distance;

import org.jspecify.annotations.NullMarked;
