package org.allot.process.option;

/** A kind of geometry that a layer holds. */
public enum Shape {
    POINTS,
    LINES,
    POLYGONS
}
