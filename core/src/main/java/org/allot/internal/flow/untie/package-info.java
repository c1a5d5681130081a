/** Among the plans of least cost, one whose zones come in few pieces. */
@NullMarked
package org.allot.internal.flow.untie;

import org.jspecify.annotations.NullMarked;
