package org.allot.process.internal.crs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import org.allot.InvalidInputException;
import org.allot.process.internal.crs.projection.Chart;
import org.geotools.api.referencing.FactoryException;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;

class FrameTest {
    private static final Coordinate LONDON = new Coordinate(-0.1, 51.5);

    /** The expected coordinates are what GDAL 3.6's gdaltransform gives. */
    @ParameterizedTest
    @CsvSource({
        "EPSG:6933, 10, 52.5, 964862.803, 5815296.930",
        "EPSG:8857, 10, 52.5, 774686.618, 6233840.298",
        "EPSG:8858, -70, -33, 1767625.507, -4119238.049",
        "ESRI:54009, 4.35, 50.85, 327147.494, 5962192.468",
        "ESRI:54009, 178, -38, 15386713.678, -4564645.650",
        "EPSG:3857, 10, 53.5, 1113194.908, 7076025.276",
        "EPSG:3035, 10.1, 53.5, 4327636.660, 3376919.744",
        "EPSG:32647, 100.5, 7, 665695.031, 774013.239",
        "EPSG:32756, 151.2, -33.9, 333568.941, 6247473.337",
        "EPSG:25832, 10, 53.5, 566331.528, 5928359.088",
        "EPSG:2263, -73.9, 40.7, 1011978.077, 194321.166",
        "EPSG:3879, 24.9, 60.2, 25494453.716, 6676359.816",
        "EPSG:27700, -0.1, 51.5, 531979.293, 179606.909",
        "EPSG:28992, 4.9, 52.4, 121841.807, 490351.663",
        "EPSG:2053, 28, -26, 100120.866, 2877217.612",
        "EPSG:27572, 2.3, 48.8, 597316.744, 2422398.903",
        "EPSG:2100, 23.7, 38, 473511.081, 4205569.560",
        "EPSG:3413, -50, 70, -190690.459, -2179601.924",
        "EPSG:5514, 14.4, 50.1, -744125.863, -1041424.275",
        "ESRI:54017, 10, 50, 964862.803, 5614050.103",
        "ESRI:54034, 10, 50, 1113194.908, 4865983.555",
        "ESRI:54008, 10, 50, 716957.536, 5540847.042",
        "EPSG:2056, 7.4, 46.9, 2597056.203, 1194321.876",
        "EPSG:3832, -175, -20, 3896182.178, -2258423.649",
        "EPSG:2193, 174.8, -41.3, 1750697.521, 5426376.623",
        "EPSG:6991, 35, 32, 200137.812, 656336.668",
        "EPSG:8353, 17.1, 48.15, -574240.946, -1280109.418",
    })
    void agreesWithGdal(String code, double longitude, double latitude, double x, double y) {
        Frame frame = Frame.of(CrsCodes.parse(code));
        assertThat(frame.fromDegrees(new Coordinate(longitude, latitude)).distance(new Coordinate(x, y)))
                .isLessThan(0.05);
        Coordinate back = frame.toDegrees(new Coordinate(x, y));
        assertThat(Math.hypot(Earth.unwrap(back.x, longitude) - longitude, back.y - latitude))
                .isLessThan(1e-6);
    }

    /** GDAL's figures, which come by another datum shift. */
    @ParameterizedTest
    @CsvSource({"EPSG:5513, 1043823, 743012", "EPSG:2065, 1043823, 743012", "EPSG:8044, -227013, -20211"})
    void aSouthingStaysBeforeAWesting(String code, double x, double y) {
        assertThat(Frame.of(CrsCodes.parse(code))
                        .fromDegrees(new Coordinate(14.42, 50.08))
                        .distance(new Coordinate(x, y)))
                .isLessThan(10);
    }

    @ParameterizedTest
    @CsvSource({"-3.7, 40.4, -3.6986949, 40.4011811", "33.4, 35.2, 33.4002949, 35.2010745"})
    void takesTheShiftThatIsMeantForThePlace(double longitude, double latitude, double x, double y) {
        Coordinate ed50 = new Coordinate(x, y);
        Coordinate found = Frame.of(CrsCodes.parse("EPSG:4230")).around(ed50).toDegrees(ed50);
        assertThat(Earth.roughDistance(found, new Coordinate(longitude, latitude)))
                .isLessThan(0.05);
    }

    @Test
    void doubtsADatumOnGrs80ThatIsFarFromWgs84AndAProjectionOnWhichProgramsDiffer() {
        assertThat(Frame.of(CrsCodes.parse("EPSG:6991")).datumDoubt(Frame.wgs84()))
                .contains("IG05/12");
        assertThat(Frame.of(CrsCodes.parse("EPSG:31300")).datumDoubt(Frame.wgs84()))
                .contains("Programs differ");
    }

    @Test
    void aZoneFarFromEuropeIsItsOwnEqual() {
        Coordinate point = new Coordinate(665_695, 774_013);
        assertThat(Frame.of(CrsCodes.parse("EPSG:32647"))
                        .to(Frame.of(CrsCodes.parse("EPSG:32647")))
                        .apply(point))
                .isEqualTo(point);
    }

    @ParameterizedTest
    @ValueSource(ints = {4326, 4258, 3857, 3035, 8857, 32630, 32731, 25830})
    void builtInDefinitionsMatchTheDatabaseInEitherAxisOrder(int code) throws FactoryException {
        Frame builtIn = Frame.of(CrsCodes.parse("EPSG:" + code));
        Frame listed = Frame.of(CRS.decode("EPSG:" + code));
        assertThat(builtIn.fromDegrees(LONDON).distance(listed.fromDegrees(LONDON)))
                .isLessThan(1e-6);
        assertThat(listed.name()).isEqualTo(builtIn.name()).isEqualTo("EPSG:" + code);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "3035",
                " epsg:3035 ",
                "urn:ogc:def:crs:EPSG::3035",
                "urn:ogc:def:crs:EPSG:6.6:3035",
                "http://www.opengis.net/def/crs/EPSG/0/3035",
                "http://www.opengis.net/gml/srs/epsg.xml#3035",
                "PROJCRS[\"WKT 2\",CS[Cartesian,2],ID[\"EPSG\",3035]]"
            })
    void readsEverySpellingOfACode(String text) {
        assertThat(CrsCodes.epsg(CrsCodes.parse(text))).hasValue(3035);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "UTM",
                "EPSG:99999",
                "ESRI:20002",
                "ESRI:102172",
                "PROJCS[",
                "GEOGCS[]",
                "LOCAL_CS[\"x\"]",
                "+proj=longlat"
            })
    void refusesWhatIsNoCrs(String text) {
        assertThatExceptionOfType(InvalidInputException.class).isThrownBy(() -> CrsCodes.parse(text));
    }

    @Test
    void findsTheDatumShiftThatAnEsriPrjLeavesOut() {
        Frame esri = airy("D_OSGB_1936");
        assertThat(esri.datumDoubt(Frame.wgs84())).contains("D_OSGB_1936", "without a grid file");
        assertThat(esri.fromDegrees(LONDON)
                        .distance(Frame.of(CrsCodes.parse("EPSG:4277")).fromDegrees(LONDON)))
                .isLessThan(1e-7);
        assertThat(airy("D_Atlantis").datumDoubt(esri)).contains("D_Atlantis", "not known");
        assertThat(esri.datumDoubt(airy("D_Atlantis"))).contains("D_Atlantis", "not known");
        assertThat(esri.datumDoubt(Frame.of(CrsCodes.parse("EPSG:27700")))).isNull();
        assertThat(Frame.of(CrsCodes.parse("3035")).datumDoubt(Frame.wgs84())).isNull();
    }

    @Test
    void readsEsriSpellingsThatGeoToolsDoesNot() {
        String equalEarth = CommonCrs.wkt(8857)
                .replace("\"Equal Earth\"", "\"Equal_Earth\"")
                .replace(",AUTHORITY[\"EPSG\",\"8857\"]", "");
        assertThat(Frame.of(CrsCodes.parse(equalEarth)).fromDegrees(LONDON))
                .isEqualTo(Frame.of(CrsCodes.parse("8857")).fromDegrees(LONDON));
        assertThat(CrsCodes.epsg(CrsCodes.parse("ESRI:54017"))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "Cylindrical_Equal_Area, 20, 1046470.863, 5176243.608",
        "Cylindrical_Equal_Area, 45, 788468.351, 6870013.374",
        "Equidistant_Conic, 20, 679054.853, 5578223.802",
        "Equidistant_Conic, 45, 709451.611, 5589904.501"
    })
    void keepsApartProjectionsThatDifferOnlyInAParallel(String method, int parallel, double x, double y) {
        Frame earlier = withParallel(method, 30);
        Frame frame = withParallel(method, parallel);
        Coordinate degrees = new Coordinate(10, 50);
        assertThat(frame.fromDegrees(degrees).distance(new Coordinate(x, y))).isLessThan(0.05);
        assertThat(earlier.to(frame).apply(earlier.fromDegrees(degrees)).distance(new Coordinate(x, y)))
                .isLessThan(0.05);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2.33722917", "2.337229166666667,AUTHORITY[\"EPSG\",\"8903\"]", "2.5969213"})
    void findsTheMeridianOfParisInDegreesOrGrads(String meridian) {
        Frame paris = Frame.of(CrsCodes.parse("GEOGCS[\"GCS_NTF_Paris\",DATUM[\"D_NTF\",SPHEROID[\"Clarke_1880_IGN\","
                + "6378249.2,293.466021293627]],PRIMEM[\"Paris\"," + meridian
                + "],UNIT[\"Grad\",0.0157079632679489]]"));
        assertThat(paris.toOwnDegrees(new Coordinate(0, 50)).distance(new Coordinate(2.33722917, 45)))
                .isLessThan(1e-7);
    }

    @Test
    void findsAPrimeMeridianInDegreesMinutesAndSeconds() {
        Frame bern = Frame.of(CrsCodes.parse("EPSG:4801"));
        assertThat(bern.toOwnDegrees(new Coordinate(0, 47)).distance(new Coordinate(7 + 26 / 60.0 + 22.5 / 3600, 47)))
                .isLessThan(1e-9);
    }

    @Test
    void shiftsADatumThatHasOnlyTheEllipsoidOfWgs84() {
        Frame vietnam = Frame.of(CrsCodes.parse("GEOGCS[\"GCS_VN_2000\",DATUM[\"D_Vietnam_2000\",SPHEROID[\"WGS_1984\","
                + "6378137.0,298.257223563]],PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]]"));
        assertThat(vietnam.fromDegrees(new Coordinate(105, 21)).distance(new Coordinate(104.9981158, 21.0009766)))
                .isLessThan(1e-5);
    }

    @Test
    void readsASouthAfricanPrj() {
        Frame lo29 = Frame.of(CrsCodes.parse("PROJCS[\"Lo29\",GEOGCS[\"GCS\",DATUM[\"D_Hartebeesthoek_1994\","
                + "SPHEROID[\"WGS_1984\",6378137.0,298.257223563]],PRIMEM[\"Greenwich\",0.0],"
                + "UNIT[\"Degree\",0.0174532925199433]],PROJECTION[\"Transverse_Mercator_South_Orientated\"],"
                + "PARAMETER[\"central_meridian\",29.0],UNIT[\"Meter\",1.0]]"));
        assertThat(lo29.fromDegrees(new Coordinate(28, -26)).distance(new Coordinate(100120.866, 2877217.612)))
                .isLessThan(0.05);
    }

    @Test
    void findsADatumThatWasListedLate() {
        Frame esri = Frame.of(CrsCodes.parse("GEOGCS[\"GCS\",DATUM[\"D_MGI_1901\",SPHEROID[\"Bessel_1841\","
                + "6377397.155,299.1528128]],PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]]"));
        assertThat(esri.datumDoubt(Frame.of(CrsCodes.parse("EPSG:3906")))).isNull();
    }

    @Test
    void stereographicAgreesWithGdal() {
        Chart chart = new Stereographic(new Coordinate(10, 50));
        Coordinate metres = chart.fromDegrees(new Coordinate(12, 55));
        assertThat(metres.distance(new Coordinate(128219.979432587, 558513.05825177)))
                .isLessThan(1e-5);
        assertThat(chart.toDegrees(metres).distance(new Coordinate(12, 55))).isLessThan(1e-12);
    }

    private static Frame withParallel(String method, int parallel) {
        return Frame.of(CrsCodes.parse("PROJCS[\"custom\"," + CommonCrs.wkt(4326) + ",PROJECTION[\"" + method
                + "\"],PARAMETER[\"standard_parallel_1\"," + parallel + "],"
                + (method.endsWith("Conic") ? "PARAMETER[\"standard_parallel_2\",60]," : "") + "UNIT[\"metre\",1]]"));
    }

    private static Frame airy(String datum) {
        return Frame.of(CrsCodes.parse("GEOGCS[\"GCS\",DATUM[\"" + datum + "\",SPHEROID[\"Airy_1830\",6377563.396,"
                + "299.3249646]],PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]]"));
    }
}
