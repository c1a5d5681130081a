package org.allot.process.internal.demand;

import org.locationtech.jts.geom.Geometry;

/** Demand at one point, or spread evenly over valid polygons. */
record Parcel(Geometry shape, double amount) {}
