package org.allot.internal.flow.master;

import java.util.Arrays;

/** A rooted tree whose nodes lie on a ring in depth-first order, so that each subtree is one stretch of it. */
final class SpanningTree {
    final int[] parent;
    /** The number of nodes in each subtree. */
    final int[] size;
    /** The ring. */
    final int[] next;

    private final int[] previous;
    /** Where each subtree's stretch ends. */
    private final int[] last;

    /** A star, whose root is one more node after the given number. */
    SpanningTree(int leaves) {
        int nodes = leaves + 1;
        parent = new int[nodes];
        size = new int[nodes];
        next = new int[nodes];
        previous = new int[nodes];
        last = new int[nodes];
        Arrays.fill(parent, leaves);
        Arrays.fill(size, 1);
        for (int node = 0; node < nodes; node++) {
            link(node, (node + 1) % nodes);
            last[node] = node;
        }
        parent[leaves] = -1;
        size[leaves] = nodes;
        last[leaves] = previous[leaves];
    }

    /** The child of the root that a node lies under. */
    int top(int node) {
        int top = node;
        while (parent[parent[top]] >= 0) {
            top = parent[top];
        }
        return top;
    }

    /** The lowest node above both. */
    int apex(int one, int other) {
        int a = one;
        int b = other;
        while (a != b) {
            if (size[a] < size[b]) {
                a = parent[a];
            } else {
                b = parent[b];
            }
        }
        return a;
    }

    /** Cuts off the subtree at {@code top}, and hangs it by its node {@code newTop} below {@code newParent}. */
    void rehang(int top, int newTop, int newParent, int apex) {
        int count = size[top];
        int before = previous[top];
        int oldLast = last[top];
        link(before, next[oldLast]);
        for (int node = parent[top]; node != apex; node = parent[node]) {
            size[node] -= count;
        }
        for (int node = parent[top]; node >= 0 && last[node] == oldLast; node = parent[node]) {
            last[node] = before;
        }

        int end = turn(top, newTop);
        parent[newTop] = newParent;
        link(end, next[newParent]);
        link(newParent, newTop);
        for (int node = newParent; node != apex; node = parent[node]) {
            size[node] += count;
        }
        for (int node = newParent; node >= 0 && last[node] == newParent; node = parent[node]) {
            last[node] = end;
        }
    }

    /**
     * Makes {@code newTop} the root of a subtree that has been cut off, and returns the end of its stretch. Each node on the
     * way up follows its former child, with what came before and after that child's stretch.
     */
    private int turn(int top, int newTop) {
        int count = size[top];
        int end = last[newTop];
        int childLast = end;
        int beforeChild = previous[newTop];
        int afterChild = next[end];
        int childSize = size[newTop];
        int node = parent[newTop];
        for (int child = newTop; child != top; ) {
            int above = parent[node];
            int ownSize = size[node];
            int beforeNode = previous[node];
            int afterNode = last[node] == childLast ? afterChild : next[last[node]];
            link(end, node);
            end = beforeChild;
            if (last[node] != childLast) {
                link(end, afterChild);
                end = last[node];
            }
            parent[node] = child;
            size[node] = count - childSize;
            childLast = last[node];
            beforeChild = beforeNode;
            afterChild = afterNode;
            childSize = ownSize;
            child = node;
            node = above;
        }
        size[newTop] = count;
        for (int stem = top; stem != newTop; stem = parent[stem]) {
            last[stem] = end;
        }
        last[newTop] = end;
        return end;
    }

    private void link(int first, int second) {
        next[first] = second;
        previous[second] = first;
    }
}
