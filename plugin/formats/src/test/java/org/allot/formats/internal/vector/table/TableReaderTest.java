package org.allot.formats.internal.vector.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.allot.formats.testing.Layers.column;
import static org.allot.formats.testing.Layers.shapes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.allot.InvalidInputException;
import org.allot.formats.internal.layer.Layer;
import org.allot.formats.internal.layer.LayerQuery;
import org.allot.formats.testing.Layers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableReaderTest {
    private static final String CLEAN =
            "id,name,lon,lat,capacity\n007,M\u00fchle,9.5,53.125,1200\n010,Park,10,54.5,30\n";

    private final Layers layers = new Layers();

    @TempDir
    Path folder;

    private Path file(String text, Charset charset) throws IOException {
        return Files.write(folder.resolve("sites.csv"), text.getBytes(charset));
    }

    private Layer read(String text) throws IOException {
        return layers.read(file(text, UTF_8));
    }

    private static void isClean(Layer layer) {
        assertThat(shapes(layer)).containsExactly("POINT (9.5 53.125)", "POINT (10 54.5)");
        assertThat(column(layer, "id")).containsExactly("007", "010");
        assertThat(column(layer, "name")).containsExactly("M\u00fchle", "Park");
        assertThat(column(layer, "capacity"))
                .map(value -> Double.valueOf(value.toString()))
                .containsExactly(1200.0, 30.0);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-16BE,false", "UTF-32LE,true"})
    void unicode(String charset, boolean mark) throws IOException {
        isClean(layers.read(file((mark ? "\uFEFF" : "") + CLEAN, Charset.forName(charset))));
        assertThat(layers.warnings).isEmpty();
    }

    @Test
    void aCodePageIsAssumedAloudOrGiven() throws IOException {
        isClean(layers.read(file(CLEAN, Charset.forName("windows-1252"))));
        assertThat(layers.warnings).singleElement().asString().contains("--encoding");
        Charset dos = Charset.forName("IBM850");
        isClean(layers.read(file(CLEAN, dos), new LayerQuery(Layers.SITES, null, null, null, dos, false, List.of())));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id;name;Lon;LAT;capacity\r\n007;M\u00fchle;9,5;53,125;1.200\r\n010;Park;10;54,5;30",
                "id,name,lon,lat,capacity\r007,M\u00fchle,9.5,53.125,\"1,200\"\r010,Park,10,54.5,30",
                "id,name,lon,lat,capacity\n007,M\u00fchle,\"9,5\",\"53,125\",1200\n010,Park,10,\"54,5\",30",
                "id\tname\tnote\tx\ty\tcapacity\n007\t\"M\u00fchle\"\t\t9.5\t53.125\t1200\n010\tPark\t\t10\t54.5\t30",
                "sep=|\nid|name|POINT_X|POINT_Y|capacity\n007|M\u00fchle|9.5|53.125|1200\n010|Park|10|54.5|30",
                "Schools, 2024;;;\n\n;;;\nid;name;L\u00e4ngengrad;Breitengrad;capacity\n007;M\u00fchle;9,5;53,125;1200\n;;;;\n010;Park;10;54,5;30\n\n",
                " id , name ,Longitude (deg), Latitude (deg), capacity\n007 , \"M\u00fchle\" , 9.5 , 53.125\u00a0, 1200\n=\"010\",Park,10,54.5,30",
                ",id,name,lat,lng,capacity,,\n,007,M\u00fchle,53.125,9.5,1200,,\n,010,Park,54.5,10,30,,",
                "id,name,lon,lat,capacity\n007,M\u00fchle,9.5,53.125,1200,\n010,Park,10,54.5,30,",
                "id,name,lon,lat,capacity\n007,M\u00fchle,9.5,53.125,1200\nid,name,lon,lat,capacity\n010,Park,10,54.5,30",
                "Shape,id,name,x,y,capacity\nPoint,007,M\u00fchle,9.5,53.125,1200\nPoint,010,Park,10,54.5,30",
                "wkt_geom,id,name,capacity\nPoint (9.5 53.125),007,M\u00fchle,1200\nSRID=4326;POINT Z (10 54.5 7),010,Park,30"
            })
    void asPeopleSaveIt(String text) throws IOException {
        isClean(read(text));
    }

    @Test
    void oneStrayByteDoesNotGarbleTheRest() throws IOException {
        String mixed = new String("x,y,name\n1,2,\u00e4\u00f6\u00fc\n".getBytes(UTF_8), ISO_8859_1) + "3,4,caf\u00e9";
        assertThat(column(layers.read(file(mixed, ISO_8859_1)), "name")).startsWith("\u00e4\u00f6\u00fc");
        assertThat(layers.warnings).singleElement().asString().contains("1 character", "line 3");
    }

    @Test
    void aThousandsSeparatorSettledByTheCoordinatesIsAnnounced() throws IOException {
        read("x;y;capacity\n9,5;53,1;1.200");
        assertThat(layers.warnings).singleElement().asString().contains("'1.200'", "line 2", "as 1200");
    }

    @Test
    void pointsInASemicolonTableSettleNothing() throws IOException {
        assertThat(column(read("x;y;capacity\n9.5;53.1;1.200"), "capacity")).containsExactly("1.200");
    }

    @Test
    void onlyPlainNumbersBecomeNumbers() throws IOException {
        Layer layer = read("x,y,a,b,c,d\n1.5,2,5,1.10,2.5,12345678901234567890\n1,2,,1.1,3,1");
        assertThat(layer.rows().get(0).values()).containsExactly(1.5, 2, 5, "1.10", 2.5, "12345678901234567890");
    }

    @Test
    void rowsWithoutALocationStayAndSayWhy() throws IOException {
        Layer layer = read("x,y,name\n1,2,\"two\nlines\"\n,,b\nn/a,2,c\nTotal");
        assertThat(shapes(layer)).containsExactly("POINT (1 2)", "none", "none", "none");
        assertThat(layer.rows()).map(Layer.Row::label).startsWith("line 2", "line 4", "line 5 ('n/a' is not a number)");
    }

    @Test
    void degreesArePreferredAloudUnlessACrsIsGiven() throws IOException {
        Path file = file("Easting,Northing,Latitude,Longitude\n530000,180000,51.5,-0.1", UTF_8);
        assertThat(shapes(layers.read(file))).containsExactly("POINT (-0.1 51.5)");
        assertThat(layers.warnings).singleElement().asString().contains("Easting", "--x");
        assertThat(shapes(layers.read(file, new LayerQuery(Layers.SITES, null, null, null, null, true, List.of()))))
                .containsExactly("POINT (530000 180000)");
    }

    @Test
    void columnsCanBeNamed() throws IOException {
        LayerQuery query = new LayerQuery(Layers.SITES, null, "RW", "hw", null, true, List.of());
        assertThat(shapes(layers.read(file("title\nx;y;rw;hw\n1;2;565.000,5;5.930.000", UTF_8), query)))
                .containsExactly("POINT (565000.5 5930000)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name;a;b/c;1;2                            | 'name', 'a', 'b'
            x,y,capacity/9,5,53,1,20/1,2,3            | line 2 has 5 cells
            x,y,capacity,note/1,2,1,200,/1,2,3,       | line 2 has 5 cells
            x,y,name/1,2,"open/3,4,b                  | quote
            x,y,name/1,2,"open/3,4,"b"                | quote
            x,y,x,y/1,2,3,4                           | could be in
            wkt/SRID=4326;POINT(1 2)/SRID=3035;POINT(1 2) | different CRSs
            ,,,/,,                                    | empty
            """)
    void whatIsUnclearIsRefused(String text, String message) {
        assertThatThrownBy(() -> read(text.replace('/', '\n')))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "class,label,speed,mode\n1,\"Bush; dry\",4,WALKING",
                "Dry season, 2024\nclass;label;speed;mode\n1;Bush, dry, open, flat, low;4;WALKING"
            })
    void aPlainTableNeedsNoCoordinates(String text) throws IOException {
        Layer layer = layers.read(file(text, UTF_8), LayerQuery.of(Layers.PLAIN));
        assertThat(Layers.names(layer)).containsExactly("class", "label", "speed", "mode");
        assertThat(column(layer, "speed")).containsExactly(4);
    }

    @Test
    void censusGridsKeepTheirColumns() throws IOException {
        LayerQuery demand = LayerQuery.of(Layers.DEMAND);
        Layer ids = layers.read(file("GRD_ID,pop\nCRS3035RES1000mN2684000E4334000,7", UTF_8), demand);
        assertThat(ids.rows().get(0).values()).containsExactly("CRS3035RES1000mN2684000E4334000", 7);
        assertThat(shapes(ids)).containsExactly("none");
        Layer centres = layers.read(file("x_mp_1km;y_mp_1km;Einwohner\n4334500;2684500;7", UTF_8), demand);
        assertThat(Layers.names(centres)).containsExactly("x_mp_1km", "y_mp_1km", "Einwohner");
    }

    @Test
    void aWorkbookIsReadAsItIsShown() throws IOException {
        isClean(layers.read(Workbooks.schools(folder.resolve("sites.xlsx"))));
        assertThat(layers.warnings).singleElement().asString().contains("'Schools'", "Notes", "--layer");
        Layer layer = layers.read(folder.resolve("sites.xlsx"), Layers.named("schools"));
        assertThat(column(layer, "opened")).containsExactly("2024-02-01", "#N/A");
        assertThat(layer.rows()).map(Layer.Row::label).containsExactly("row 4", "row 6");
    }
}
