package org.allot.formats.internal.vector.table;

import static org.allot.formats.testing.Layers.column;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.allot.formats.internal.layer.Layer;
import org.allot.formats.testing.Layers;
import org.allot.process.data.CrsText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;

/** The ways in which tables say where a row is. All mean 40.41 north, 3.705 west. */
class LocationsTest {
    private final Layers layers = new Layers();

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("sites.csv"), text.replace('\\', '\n'));
    }

    private static void isInMadrid(Layer layer) {
        assertThat(layer.rows()).hasSize(1);
        Coordinate found = layer.rows().get(0).geometry().getCoordinate();
        assertThat(new double[] {found.x, found.y}).containsExactly(new double[] {-3.705, 40.41}, within(1e-9));
        assertThat(layer.crs()).isEqualTo(CrsText.parse("EPSG:4326"));
        assertThat(column(layer, "capacity")).containsExactly(7);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            INTPTLAT          | INTPTLONG
            INTPTLAT20        | INTPTLON20
            _gps_latitude     | _gps_longitude
            group/place-Latitude | group/place-Longitude
            stop_lat          | stop_lon
            LATCOD            | LONCOD
            PopulationLat     | PopulationLng
            \u0428\u0438\u0440\u043e\u0442\u0430 | \u0414\u043e\u043b\u0433\u043e\u0442\u0430
            """)
    void namesThatDifferOnlyInTheAxis(String latitude, String longitude) throws IOException {
        isInMadrid(layers.read(file("population,capacity," + latitude + "," + longitude + "\\1,7,+40.41,-003.705")));
        assertThat(layers.warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '$', textBlock = """
            40\u00b024'36"N          | 3\u00b042'18.000"W
            40\u00ba 24\u2032 36\u2033 N | 3\u00ba 42\u2019 18\u201d W
            N 40\u00b0 24.6'         | W 003\u00b0 42,3'
            40\u00b024'36''          | -3\u00b042'18''
            40 24 36 n               | 3 42 18 West
            40:24:36                 | \u22123:42:18
            40d24m36s N              | 3d42m18sW
            40-24-36.0N              | 003-42-18.0W
            402436N                  | 0034218W
            40.41\u00b0 N            | 3,705 W
            40.41\u00b0              | -3.705\u00b0
            3.705W                   | 40.41N
            """)
    void anglesInTwoColumnsAndInOne(String latitude, String longitude) throws IOException {
        isInMadrid(layers.read(file("capacity;lat;lon\\7;" + latitude + ";" + longitude)));
        isInMadrid(layers.read(file("capacity;y;x\\7;" + latitude + ";" + longitude)));
        isInMadrid(layers.read(file("capacity;where\\7;" + latitude + ", " + longitude)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "capacity,coordinates\\7,\"40.41, -3.705\"",
                "Schools\\capacity\tGPS\tname\\7\t(40.41,-3.705)\tA",
                "capacity;geopoint\\7;40.41 -3.705 650 4.8",
                "capacity;Koordinaten\\7;40,41 -3,705",
                "capacity;lon_lat\\7;[-3.705, 40.41]",
                "capacity;geometry\\7;geo:40.41,-3.705",
                "capacity;Location 1\\7;Calle Mayor 1, Madrid (40.41, -3.705)",
                "capacity;geo_shape;geo_point_2d\\7;{\"type\": \"Point\", \"coordinates\": [1, 2]};40.41, -3.705",
                "capacity;a;b;place\\7;East;North;40\u00b024'36\"N 3\u00b042'18\"W",
                "capacity;Ubicaci\u00f3n\\7;N40 24.6 O3 42.3",
                "capacity,the place\\7,SRID=4326;POINT (-3.705 40.41)",
                "capacity,geom\\7,0101000020E6100000A4703D0AD7A30DC014AE47E17A344440",
                "capacity;gps;_gps_latitude;_gps_longitude;_gps_precision\\7;40.41 -3.705 1 2;40.41;-3.705;2",
                "capacity,lat_deg,lat_min,lat_sec,lon_deg,lon_min,lon_sec\\7,40,24,36,-3,42,18",
                "capacity,LatD,LatM,LatH,LongD,LongM,LongH\\7,40,24.6,N,3,42.3,W",
                "capacity,GPSLatitude,GPSLatitudeRef,GPSLongitude,GPSLongitudeRef\\7,40.41,N,3.705,W",
                "capacity,lat,lon,lat_min,lon_min\\7,40.41,-3.705,40,-4",
                "capacity,lat,lon\\#capacity,#geo+lat,#geo+lon\\7,40.41,-3.705",
                "capacity,note,A,B\\#capacity,,#geo +lat +site,#geo +site +lon\\7,#one,40.41,-3.705"
            })
    void asPeopleHaveIt(String text) throws IOException {
        isInMadrid(layers.read(file(text)));
    }

    @Test
    void theOrderInOneColumnIsAssumedUnlessTheNumbersShowIt() throws IOException {
        Layer shown = layers.read(file("id;place\\1;-122.41, 37.77"));
        assertThat(Layers.shapes(shown)).containsExactly("POINT (-122.41 37.77)");
        assertThat(shown.orderAssumed()).isFalse();

        Layer assumed = layers.read(file("id;place\\1;9.91, 51.52"));
        assertThat(Layers.shapes(assumed)).containsExactly("POINT (51.52 9.91)");
        assertThat(assumed.orderAssumed()).isTrue();
    }

    @Test
    void aCellMayHoldGeoJson() throws IOException {
        Layer layer =
                layers.read(file("id;.geo\\1;{\"type\":\"Point\",\"coordinates\":[9.9,51.5]}\\2;{\"coordinates\":"));
        assertThat(layer.rows().get(0).geometry()).isEqualTo(Layers.wkt("POINT (9.9 51.5)"));
        assertThat(layer.rows().get(1).label()).contains("line 3", "is not GeoJSON");
    }

    @Test
    void theSignSurvivesZeroDegrees() throws IOException {
        assertThat(Layers.shapes(layers.read(file("lat;lon\\-0 30 0;0 15 W")))).containsExactly("POINT (-0.25 -0.5)");
    }

    @ParameterizedTest
    @CsvSource({
        "40 61 N, 3 W, minutes and seconds",
        "40.5 30 N, 3 W, minutes and seconds",
        "-40 N, 3 W, contradicts",
        "40 N, 3 S, two latitudes",
        "40 N, 3 O, east or west"
    })
    void aDoubtfulAngleIsNoLocation(String latitude, String longitude, String reason) throws IOException {
        Layer.Row row = layers.read(file("lat;lon\\" + latitude + ";" + longitude))
                .rows()
                .get(0);
        assertThat(row.geometry()).isNull();
        assertThat(row.label()).contains("line 2", reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            home_lat,home_lon,work_lat,work_lon\\1,2,3,4 | could be in
            from;to\\1.1, 2.2;3.3, 4.4                   | Choose with --x.
            max;may;area;rooms\\1;2;1.234,56;12/14       | names its coordinates
            """)
    void nothingIsGuessed(String text, String message) {
        assertThatThrownBy(() -> layers.read(file(text))).hasMessageContaining(message);
    }
}
