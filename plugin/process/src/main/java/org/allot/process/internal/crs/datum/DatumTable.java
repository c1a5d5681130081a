package org.allot.process.internal.crs.datum;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.allot.process.internal.crs.definition.Graticule;
import org.locationtech.jts.geom.Coordinate;

/**
 * The published shifts of datums, found by code or by any of their names. GeoTools' EPSG database lacks Esri's names,
 * and gives one shift for a datum wherever on it the data lie.
 */
final class DatumTable {
    private static final Pattern NOISE = Pattern.compile("^d_|datum|19(?=\\d\\d)|[^a-z0-9]");

    /** Read on first use, which a run on WGS84 or ETRS89 never makes. */
    private static final class Index {
        static final Map<String, List<Listed>> BY_KEY = load();
    }

    /** A shift, and the box of degrees that it is meant for. */
    record Regional(double west, double south, double east, double north, Helmert shift) {
        static Regional everywhere(Helmert shift) {
            return new Regional(-180, -90, 180, 90, shift);
        }

        /** In degrees; 0 within the box. */
        double distance(Coordinate degrees) {
            double half = (east - west + (east < west ? 360 : 0)) / 2;
            double aside = Math.abs(Math.IEEEremainder(degrees.x - west - half, 360)) - half;
            return Math.max(0, Math.max(aside, Math.max(south - degrees.y, degrees.y - north)));
        }
    }

    /** @param code such as "EPSG:6277", or empty for a datum that only Esri lists */
    record Listed(String code, String name, double radius, List<String> lines) {
        /** Best first. */
        List<Regional> shifts() {
            return lines.stream().map(DatumTable::regional).toList();
        }
    }

    private DatumTable() {}

    static Optional<Listed> find(Graticule graticule) {
        return Stream.of(graticule.datumCode(), graticule.datum(), plain(graticule.datum()))
                .flatMap(key -> Index.BY_KEY.getOrDefault(key, List.of()).stream())
                .filter(listed -> Math.abs(listed.radius - graticule.spheroid().radius()) < 1)
                .findFirst();
    }

    /** EPSG lists a datum anew for each prime meridian, as in "NTF (Paris)", which Esri's names do not tell apart. */
    static Optional<Listed> findOnMeridian(Graticule graticule) {
        return Stream.concat(Stream.of(graticule.datum()), find(graticule).map(Listed::name).stream())
                .flatMap(name -> Stream.of(name + graticule.primeMeridianName(), name))
                .flatMap(name -> find(graticule.withDatum(name, "")).stream())
                .filter(listed -> listed.name.contains("(" + graticule.primeMeridianName() + ")"))
                .findFirst();
    }

    /** Reduces Esri's "D_OSGB_1936" and EPSG's "OSGB36" to the same. */
    static String plain(String name) {
        return NOISE.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    private static Regional regional(String line) {
        double[] n = Arrays.stream(line.strip().split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        Helmert shift =
                new Helmert(Arrays.stream(Arrays.copyOfRange(n, 4, 11)).boxed().toList());
        return new Regional(n[0], n[1], n[2], n[3], shift);
    }

    private static Map<String, List<Listed>> load() {
        Map<String, List<Listed>> byKey = new HashMap<>();
        try (InputStream in = Objects.requireNonNull(DatumTable.class.getResourceAsStream("datums.txt"))) {
            List<String> shifts = new ArrayList<>();
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList()) {
                if (line.startsWith(" ")) {
                    shifts.add(line);
                } else if (!line.startsWith("#")) {
                    String[] fields = line.split("\\|", -1);
                    shifts = new ArrayList<>();
                    String code = fields[0].equals("0") ? "" : "EPSG:" + fields[0];
                    Listed listed = new Listed(code, fields[2], Double.parseDouble(fields[1]), shifts);
                    Stream.concat(Stream.of(code), Arrays.stream(fields).skip(2))
                            .flatMap(name -> Stream.of(name, plain(name)))
                            .filter(key -> !key.isEmpty())
                            .forEach(key -> byKey.computeIfAbsent(key, unused -> new ArrayList<>())
                                    .add(listed));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return byKey;
    }
}
