/**
 * Turns cells into polygons that form a valid coverage: each is valid, none overlap, and shared borders have identical vertices.
 */
@NullMarked
package org.allot.internal.coverage;

import org.jspecify.annotations.NullMarked;
