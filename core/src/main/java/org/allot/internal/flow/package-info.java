/**
 * The exact assignment of demand to sites along the steps of a directed graph, which knows nothing of rasters or streets.
 * {@link org.allot.internal.flow.GraphTransport} leads from a {@link org.allot.internal.flow.graph.Graph} to an {@link
 * org.allot.internal.flow.Assignment}. Costs and amounts are integers inside, so ties and the optimum are exact.
 */
@NullMarked
package org.allot.internal.flow;

import org.jspecify.annotations.NullMarked;
