package org.allot.process.data;

import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;

/** From the coordinates of the demand's grid to longitude and latitude in WGS84, and back. */
public record Globe(UnaryOperator<Coordinate> toDegrees, UnaryOperator<Coordinate> fromDegrees) {}
