package org.allot.process.internal.crs.datum;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.allot.process.internal.crs.datum.DatumTable.Listed;
import org.allot.process.internal.crs.datum.DatumTable.Regional;
import org.allot.process.internal.crs.definition.Graticule;
import org.allot.process.internal.crs.definition.Spheroid;
import org.locationtech.jts.geom.Coordinate;

/** Takes degrees on some datum to WGS84 and back, by the shift that PROJ would choose if it had no grid files. */
public final class DatumShift {
    /** Programs may differ on a shift this small without a warning: plates have moved as far since. */
    private static final double NEGLIGIBLE_METRES = 3;

    private static final double NEARBY_DEGREES = 10;

    /** The commonest datums need no table. */
    private static final Set<String> WGS84 =
            Set.of("wgs84", "worldgeodeticsystem84", "etrs89", "europeanterrestrialreferencesystem89");

    private final Spheroid spheroid;
    private final String name;
    private final List<Regional> shifts;

    private DatumShift(Spheroid spheroid, String name, List<Regional> shifts) {
        this.spheroid = spheroid;
        this.name = name;
        this.shifts = shifts;
    }

    public static DatumShift of(Graticule graticule) {
        String name = DatumTable.plain(graticule.datum());
        List<Regional> stated = graticule.toWgs84().isEmpty()
                ? List.of()
                : List.of(Regional.everywhere(new Helmert(graticule.toWgs84())));
        // Beside a datum's code, a stated shift is only the one that some program picked for it.
        boolean own = !stated.isEmpty() && graticule.datumCode().isEmpty();
        if (WGS84.contains(name)
                && stated.stream().allMatch(region -> region.shift().isZero())) {
            return new DatumShift(graticule.spheroid(), name, List.of());
        }
        List<Regional> listed =
                own ? stated : DatumTable.find(graticule).map(Listed::shifts).orElse(stated);
        return new DatumShift(graticule.spheroid(), name, listed);
    }

    /** Stated so that GDAL finds the datum: by EPSG's name and code, or else by its shift. */
    public static Graticule forGdal(Graticule graticule) {
        String name = graticule.datum();
        if (graticule.datumCode().isEmpty() && !graticule.toWgs84().isEmpty()) {
            return graticule.withShift(graticule.toWgs84());
        }
        if (WGS84.contains(DatumTable.plain(name))) {
            boolean european = DatumTable.plain(name).startsWith("e");
            return european
                    ? graticule.withDatum("European_Terrestrial_Reference_System_1989", "EPSG:6258")
                    : graticule.withDatum("WGS_1984", "EPSG:6326");
        }
        boolean coded = !graticule.datumCode().isEmpty();
        boolean twin = !coded && graticule.primeMeridian() != 0;
        Listed listed = (twin ? DatumTable.findOnMeridian(graticule) : DatumTable.find(graticule))
                .filter(found -> !coded || found.code().equals(graticule.datumCode()))
                .orElse(null);
        if (listed == null) {
            // GDAL complains of codes that are newer than its database. Those from 6000 are all old.
            boolean recent = coded && !graticule.datumCode().startsWith("EPSG:6");
            return recent || twin ? graticule.withShift(graticule.toWgs84()) : graticule;
        }
        if (listed.code().isEmpty() && graticule.degreesPerUnit() != 1) { // PROJ finds Esri's own only in degrees.
            return graticule.withShift(listed.shifts().get(0).shift().parameters());
        }
        return graticule.withDatum(listed.name(), listed.code());
    }

    /** With the one shift for this place, so that no seam between two of them runs through the zones. */
    public DatumShift at(Coordinate degrees) {
        return shifts.size() < 2 ? this : new DatumShift(spheroid, name, List.of(choose(degrees)));
    }

    /** False if the datum's place is unknown and WGS84 stands in for it, which can be some hundred metres off. */
    public boolean isKnown() {
        return !shifts.isEmpty() || isWgs84ByConvention();
    }

    /** Whether the datum is so near to WGS84 that all programs agree on where its points lie. */
    public boolean isNegligible() {
        return isWgs84ByConvention() && shifts.stream().allMatch(this::isNegligible);
    }

    /** Whether it is the same datum, perhaps under another name. */
    public boolean cancels(DatumShift other) {
        return Math.abs(spheroid.radius() - other.spheroid.radius()) < 0.01
                && Math.abs(spheroid.flattening() - other.spheroid.flattening()) < 1e-9
                && shifts.equals(other.shifts)
                && (isKnown() || name.equals(other.name));
    }

    public Coordinate toWgs84(Coordinate degrees) {
        return isStill(degrees) ? degrees : choose(degrees).shift().toWgs84(spheroid, degrees);
    }

    public Coordinate fromWgs84(Coordinate degrees) {
        return isStill(degrees) ? degrees : choose(degrees).shift().fromWgs84(spheroid, degrees);
    }

    private boolean isStill(Coordinate degrees) {
        return shifts.isEmpty() || (choose(degrees).shift().isZero() && isWgs84ByConvention());
    }

    /** Latitudes on a sphere are WGS84's, and so are those on its ellipsoid or GRS80 unless a shift is published. */
    private boolean isWgs84ByConvention() {
        return spheroid.flattening() == 0
                || (Math.abs(spheroid.radius() - Spheroid.WGS84.radius()) < 0.5
                        && Math.abs(spheroid.flattening() - Spheroid.WGS84.flattening()) < 1e-8);
    }

    private boolean isNegligible(Regional region) {
        Coordinate edge = new Coordinate(region.west(), (region.south() + region.north()) / 2);
        Coordinate moved = new DatumShift(spheroid, name, List.of(region)).toWgs84(edge);
        return spheroid.inSpace(moved).distance3D(spheroid.inSpace(edge)) < NEGLIGIBLE_METRES;
    }

    /** The best that is meant for this place, or else for one nearby, or else the best of all. */
    private Regional choose(Coordinate degrees) {
        return shifts.size() == 1
                ? shifts.get(0)
                : shifts.stream()
                        .min(Comparator.comparingDouble(region -> Math.min(NEARBY_DEGREES, region.distance(degrees))))
                        .orElseThrow();
    }
}
