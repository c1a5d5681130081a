/**
 * Ranks a sample's distance from a density among those of samples that were truly drawn from it.
 */
@NullMarked
package org.allot.internal.fit;

import org.jspecify.annotations.NullMarked;
