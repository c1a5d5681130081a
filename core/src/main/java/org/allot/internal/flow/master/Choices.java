package org.allot.internal.flow.master;

/** The sites that each unit may go to, with their costs. The sink's number, which follows the sites', means unserved. */
@FunctionalInterface
public interface Choices {
    void offer(int unit, Pricing.Offers offers);
}
