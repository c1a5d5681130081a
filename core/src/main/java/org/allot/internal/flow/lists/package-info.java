/** The pricing for units that each have a list of sites, solved from coarse groups of units to the units themselves. */
@NullMarked
package org.allot.internal.flow.lists;

import org.jspecify.annotations.NullMarked;
