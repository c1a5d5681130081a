package org.allot.formats.internal.vector.geojson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.allot.InvalidInputException;
import org.allot.formats.internal.layer.Layer;
import org.allot.formats.testing.Layers;
import org.allot.process.data.CrsText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeoJsonReaderTest {
    private static final String POINT = "{'coordinates':[1,2,3],'type':'Point'}";
    private static final String FEATURE = "{'type':'Feature','properties':null,'geometry':" + POINT + "}";

    @TempDir
    Path folder;

    private Layer read(String json) throws IOException {
        return new Layers().read(Files.writeString(folder.resolve("a.json"), json.replace('\'', '"')));
    }

    private static String feature(String members) {
        return "{'type':'Feature','geometry':null," + members + "}";
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                POINT,
                FEATURE,
                "[" + FEATURE + "]",
                "\u001e" + FEATURE + "\n",
                "\uFEFF {'features':[" + FEATURE + "]}"
            })
    void everyKindOfRoot(String json) throws IOException {
        assertThat(Layers.shapes(read(json))).containsExactly("POINT (1 2)");
    }

    @Test
    void utf16() throws IOException {
        Path file = Files.writeString(folder.resolve("a.json"), FEATURE.replace('\'', '"'), StandardCharsets.UTF_16);
        assertThat(Layers.shapes(new Layers().read(file))).containsExactly("POINT (1 2)");
    }

    @Test
    void laterValuesWidenAColumn() throws IOException {
        Layer layer = read(feature("'properties':{'a':20,'b':null,'c':1,'d':1.234},'id':'x'")
                + feature("'properties':{'e':{'k':[1]},'a':20.5,'b':3,'c':5000000000,'d':'2,5'}"));
        assertThat(Layers.column(layer, "a")).containsExactly(20.0, 20.5);
        assertThat(Layers.column(layer, "b")).containsExactly(null, 3);
        assertThat(Layers.column(layer, "c")).containsExactly(1L, 5_000_000_000L);
        assertThat(Layers.column(layer, "d")).containsExactly(1.234, "2,5");
        assertThat(Layers.column(layer, "e")).containsExactly(null, "{\"k\":[1]}");
        assertThat(Layers.column(layer, "id")).containsExactly("x", null);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'type':'name','properties':{'name':'urn:ogc:def:crs:EPSG::3035'}}    | 3035
            {'type':'name','properties':{'name':'urn:ogc:def:crs:OGC:1.3:CRS84'}} | 4326
            {'type':'EPSG','properties':{'code':25832}}                           | 25832
            """)
    void aLegacyCrsEvenAtTheEnd(String crs, int code) throws IOException {
        assertThat(CrsText.epsg(
                        read("{'features':[" + FEATURE + "],'crs':" + crs + "}").crs()))
                .hasValue(code);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'features':[{'attributes':{},'geometry':{'x':1,'y':2}}]}  | Esri JSON
            {'type':'Topology','objects':{}}                           | TopoJSON
            [{'lon':1,'lat':2}]                                        | not GeoJSON
            {'type':'Point','coordinates':['1','2']}                   | feature 1
            {'type':'Polygon','coordinates':[[1,2]]}                   | nested
            {'features':[{'type':'Feature',}]}                         | line 1, column
            {'features':[],'features':[]}                              | Duplicate
            {'features':[{'type':'Feature'},                           | truncated
            """)
    void refusedByName(String json, String message) {
        assertThatThrownBy(() -> read(json))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void nestingHasALimit() {
        assertThatThrownBy(() -> read("{'a':".repeat(100_000))).hasMessageContaining("64 levels");
    }
}
