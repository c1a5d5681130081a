/** The pricing for a graph: where hubs stand, and which two are best for each node. */
@NullMarked
package org.allot.internal.flow.hubs;

import org.jspecify.annotations.NullMarked;
