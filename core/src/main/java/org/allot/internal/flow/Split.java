package org.allot.internal.flow;

import java.util.List;

/** A node whose demand goes to several sites, or is served only in part. Its portions add up to it, the largest first. */
public record Split(int node, List<Portion> portions) {
    /** An amount, and the cost of one trip. What is unserved has the site {@link Assignment#NONE} and the cost NaN. */
    public record Portion(int site, double amount, double cost) {}
}
