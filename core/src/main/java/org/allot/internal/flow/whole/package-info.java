/** The search for a plan that splits no unit, starting from the optimum that may. */
@NullMarked
package org.allot.internal.flow.whole;

import org.jspecify.annotations.NullMarked;
