package org.allot.process.internal.crs.definition;

import java.util.List;

/**
 * A geographic CRS: longitude and latitude on a datum.
 *
 * @param code such as "EPSG:4277", or empty
 * @param datumCode such as "EPSG:6277", or empty
 * @param toWgs84 the seven parameters of the shift that the CRS states, or none
 * @param primeMeridian in degrees from Greenwich
 */
public record Graticule(
        String name,
        String code,
        String datum,
        String datumCode,
        Spheroid spheroid,
        List<Double> toWgs84,
        String primeMeridianName,
        double primeMeridian,
        double degreesPerUnit) {
    public Graticule withDatum(String otherName, String otherCode) {
        return new Graticule(
                name, code, otherName, otherCode, spheroid, toWgs84, primeMeridianName, primeMeridian, degreesPerUnit);
    }

    /** Without codes, on a datum that is known by this shift alone, or by nothing. */
    public Graticule withShift(List<Double> shift) {
        return new Graticule(
                name,
                "",
                datum.replaceFirst("^D_", ""),
                "",
                spheroid,
                shift,
                primeMeridianName,
                primeMeridian,
                degreesPerUnit);
    }
}
