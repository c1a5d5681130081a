/**
 * Searches for the positions of new sites beside fixed ones. The result is a local optimum on permitted places.
 */
@NullMarked
package org.allot.internal.locate;

import org.jspecify.annotations.NullMarked;
