/**
 * Finds the weights at which loads meet their bounds. It sees the world only through a {@link org.allot.internal.solver.LoadModel}, and knows nothing of geometry.
 */
@NullMarked
package org.allot.internal.solver;

import org.jspecify.annotations.NullMarked;
