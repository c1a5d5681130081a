package org.allot.internal.streets;

import org.locationtech.jts.geom.Geometry;

/**
 * How a network is laid.
 *
 * @param inMetres whether steps cost their length, and not their time
 * @param barriers in map coordinates; may be empty
 * @param cellSize in metres; NaN to have it chosen
 * @param gap within how many metres an end is joined to another line
 */
public record StreetRules(boolean inMetres, boolean fromSites, Geometry barriers, double cellSize, double gap) {}
