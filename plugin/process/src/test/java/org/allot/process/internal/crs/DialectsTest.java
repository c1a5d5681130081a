package org.allot.process.internal.crs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import org.allot.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;

/** CRSs as files spell them. The coordinates are PROJ 9.1's, for degrees in WGS84. */
class DialectsTest {
    private static final String WGS84 = esri("WGS_1984", "6378137,298.257223563");
    private static final String BESSEL = "6377397.155,299.1528128";
    private static final String UTM_32 = projected(
            WGS84,
            "Transverse_Mercator",
            "False_Easting=500000 False_Northing=0 Central_Meridian=9 Scale_Factor=0.9996");

    @Test
    void findsADatumByEsrisName() {
        String korea = projected(
                esri("Korean_Datum_1985", BESSEL),
                "Transverse_Mercator",
                "False_Easting=200000 False_Northing=500000 Central_Meridian=127.002890277778 Latitude_Of_Origin=38");
        String ukraine = projected(
                esri("Ukraine_2000", "6378245,298.3"), "Gauss_Kruger", "False_Easting=6500000 Central_Meridian=33");

        assertPlaces(korea, 127, 37.5, 199_930.28, 444_198.85);
        assertPlaces(ukraine, 30.5, 50.4, 6_322_376.61, 5_588_437.55);
    }

    @Test
    void turnsKrovakAsEsrisParametersSay() {
        String krovak = projected(
                esri("S_JTSK", BESSEL),
                "Krovak",
                "Pseudo_Standard_Parallel_1=78.5 Scale_Factor=0.9999 Azimuth=30.28813975277778"
                        + " Longitude_Of_Center=24.83333333333333 Latitude_Of_Center=49.5 Y_Scale=1 X_Scale=-1"
                        + " XY_Plane_Rotation=90");

        assertPlaces(krovak, 14.4, 50.1, -744_125.86, -1_041_424.28);
        assertPlaces(krovak.replace(",-1]", ",1]").replace(",90]", ",0]"), 14.4, 50.1, 1_041_424.28, 744_125.86);
    }

    @Test
    void knowsOldWebMercatorByItsName() {
        String mercator = projected(WGS84, "Mercator", "standard_parallel_1=0");

        assertPlaces(mercator.replace("custom", "WGS_84_Pseudo_Mercator"), 10, 53.5, 1_113_194.91, 7_076_025.28);
    }

    @Test
    void takesEsrisOrthographicOnASphereAndGdalsOnTheEllipsoid() {
        String centre = "Longitude_Of_Center=10 Latitude_Of_Center=50";

        assertPlaces(projected(WGS84, "Orthographic", centre), 12, 53, 133_960.28, 335_597.13);
        assertPlaces(projected(WGS84, "Local", centre), 12, 53, 134_247.19, 335_415.89);
        assertPlaces(projected(CommonCrs.wkt(4326), "Orthographic", centre), 12, 53, 134_247.19, 335_415.89);
    }

    @Test
    void leavesOutHeights() {
        String heights = "VERTCS[\"NN\",VDATUM[\"NN\"],PARAMETER[\"Direction\",1],UNIT[\"Foot\",0.3048]]";

        assertPlaces(UTM_32 + "," + heights, 10, 53.5, 566_331.53, 5_928_359.09);
        assertPlaces(UTM_32.replaceFirst("]$", "," + heights + "]"), 10, 53.5, 566_331.53, 5_928_359.09);
    }

    @Test
    void believesAnEditedTextOverTheCodeThatWasLeftInIt() {
        String edited = CommonCrs.wkt(32632).replace("500000", "32500000");

        assertPlaces(edited, 10, 53.5, 32_566_331.53, 5_928_359.09);
        assertThat(CrsCodes.epsg(CrsCodes.parse(edited))).isEmpty();
        assertThat(CrsCodes.epsg(CrsCodes.parse(CommonCrs.wkt(32632)))).hasValue(32632);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Projection UTM;Zone 10;Datum NAD83;Units METERS;Parameters | -122.3 | 47.6 | 552619.10 | 5272080.81
            Projection ALBERS;Datum NAD83;Parameters;29 30 0.0 /* 1st parallel;45 30 0;-96 0 0;23 0 0;0;0 | -90 | 40 | 507398.54 | 1903000.40
            Projection STATEPLANE;Fipszone 4602;Datum NAD83;Units FEET;Parameters | -122 | 46.5 | 1262703.37 | 429032.11
            """)
    void readsArcInfosKeywords(String lines, double longitude, double latitude, double x, double y) {
        assertPlaces(lines.replace(';', '\n'), longitude, latitude, x, y);
    }

    @Test
    void writesEsrisTextAsItCame() {
        assertThat(CrsCodes.wkt(CrsCodes.parse(UTM_32))).isEqualTo(UTM_32);
        assertThat(CrsCodes.prj(CrsCodes.parse(UTM_32))).isEqualTo(UTM_32);
    }

    @Test
    void restatesEsrisTextWhereGdalWouldMisreadIt() {
        String paris = esri("NTF", "6378249.2,293.466021293627").replace("\"Greenwich\",0", "\"Paris\",2.33722917");

        assertThat(CrsCodes.wkt(CrsCodes.parse(paris))).contains("AUTHORITY[\"EPSG\",\"6807\"]");
        assertThat(CrsCodes.wkt(CrsCodes.parse("ESRI:30591"))).contains("TOWGS84[-123,-206,219,0,0,0,0]");
        assertThat(CrsCodes.prj(CrsCodes.parse(projected(WGS84, "Mercator", "Central_Meridian=0"))))
                .contains("Mercator_1SP");
        assertThat(CrsCodes.prj(CrsCodes.parse("ESRI:54004"))).contains("False_Easting", "False_Northing");
    }

    @Test
    void writesNoCodeOfADatumThatGdalMayNotKnow() {
        assertThat(CrsCodes.prj(CrsCodes.parse("EPSG:3067"))).doesNotContain("AUTHORITY");
        assertThat(CrsCodes.prj(CrsCodes.parse("EPSG:27700"))).contains("\"6277\"", "\"4277\"");
        assertThat(CrsCodes.prj(CrsCodes.parse("EPSG:31700"))).contains("\"6317\"", "\"4317\"");
    }

    @Test
    void namesWhatItCannotCompute() {
        assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(() -> CrsCodes.parse(projected(WGS84, "Goode_Homolosine", "Central_Meridian=0")))
                .withMessageContaining("cannot compute its projection, 'Goode_Homolosine'");
        assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(() -> CrsCodes.parse(projected(WGS84, "Mercator", "Twist=3")))
                .withMessageContaining("cannot compute");
    }

    private static void assertPlaces(String text, double longitude, double latitude, double x, double y) {
        Coordinate found = Frame.of(CrsCodes.parse(text)).fromDegrees(new Coordinate(longitude, latitude));
        assertThat(found.distance(new Coordinate(x, y)))
                .as("%s in %s", found, text)
                .isLessThan(0.05);
    }

    private static String esri(String datum, String spheroid) {
        return "GEOGCS[\"GCS_" + datum + "\",DATUM[\"D_" + datum + "\",SPHEROID[\"any\"," + spheroid
                + "]],PRIMEM[\"Greenwich\",0],UNIT[\"Degree\",0.0174532925199433]]";
    }

    /** @param parameters such as "False_Easting=500000 Central_Meridian=9" */
    private static String projected(String base, String method, String parameters) {
        return "PROJCS[\"custom\"," + base + ",PROJECTION[\"" + method + "\"],"
                + parameters.replaceAll("(\\w+)=(\\S+) ?", "PARAMETER[\"$1\",$2],") + "UNIT[\"Meter\",1]]";
    }
}
