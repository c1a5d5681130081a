/** Directed graphs with whole costs, and shortest paths on them. */
@NullMarked
package org.allot.internal.flow.graph;

import org.jspecify.annotations.NullMarked;
