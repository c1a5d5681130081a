/** Tracts and addresses that are not to be split: where they stand, which of them touch, and the zones that they form. */
@NullMarked
package org.allot.internal.units;

import org.jspecify.annotations.NullMarked;
