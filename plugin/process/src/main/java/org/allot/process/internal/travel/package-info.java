/** How people travel in a run: the choice of a {@link org.allot.process.internal.travel.Way}, and terrain from layers. */
@NullMarked
package org.allot.process.internal.travel;

import org.jspecify.annotations.NullMarked;
