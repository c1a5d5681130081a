package org.allot.internal.flow;

import org.allot.internal.flow.graph.LocalSearch;

/** Finds the nodes from which a site is reached at a cost within some range. */
@FunctionalInterface
interface Vicinity {
    void around(int site, LocalSearch.Range range, Visitor visitor);

    @FunctionalInterface
    interface Visitor {
        void visit(int node, long ticks);
    }
}
