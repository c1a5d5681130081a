package org.allot.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.allot.cli.testing.Cli;
import org.allot.cli.testing.Hamburg;
import org.allot.cli.testing.Outside;
import org.allot.cli.testing.Slow;
import org.allot.formats.testing.Rasters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Hamburg's raster, rewritten by GDAL, gives the clean result or a message that names the cause. */
@Slow
class GdalRastersIT {
    @TempDir
    Path folder;

    private Path translate(Path source, String name, String options) {
        Outside.gdal("gdal_translate", "-q", Cli.words(options), source, folder.resolve(name));
        return folder.resolve(name);
    }

    private Path translate(String options) {
        return translate(Hamburg.children(), options.contains("AAIGrid") ? "demand.asc" : "demand.tif", options);
    }

    private Cli zones(Path demand, Object... options) {
        return Cli.zones(
                demand,
                Hamburg.schools(),
                folder.resolve("zones.gpkg"),
                "--capacity",
                Hamburg.CAPACITY,
                Arrays.asList(options));
    }

    private void isClean(Path demand, Object... options) {
        Cli run = zones(demand, options);
        Hamburg.isClean(run);
        assertThat(run.err()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-co COMPRESS=NONE",
                "-co COMPRESS=LZW",
                "-co COMPRESS=LZW -co PREDICTOR=2 -co TILED=YES",
                "-co COMPRESS=LZW -co BLOCKYSIZE=384 -ot Float64",
                "-co COMPRESS=PACKBITS -co BLOCKYSIZE=50",
                "-co COMPRESS=ZSTD -co PREDICTOR=3 -ot Float32",
                "-co COMPRESS=LZMA -co TILED=YES",
                "-co COMPRESS=DEFLATE -co PREDICTOR=2 -ot Float64",
                "-co COMPRESS=DEFLATE -co PREDICTOR=3 -ot Float64 -co TILED=YES -co BLOCKXSIZE=48 -co BLOCKYSIZE=80",
                "-co COMPRESS=DEFLATE -co PREDICTOR=2 -ot Int32 -co ENDIANNESS=BIG -co BIGTIFF=YES",
                "-co BIGTIFF=YES -ot Int64",
                "-co NBITS=16 -ot Float32",
                "-co PIXELTYPE=DEFAULT -ot Byte -a_nodata none -co NBITS=7",
                "-ot UInt16 -a_nodata none -co NBITS=12",
                "-ot UInt64 -a_nodata none",
                "-ot Byte -a_nodata none -co SPARSE_OK=YES -co TILED=YES -co BLOCKXSIZE=32 -co BLOCKYSIZE=32",
                "-ot Byte -a_nodata none -co SPARSE_OK=YES -co COMPRESS=LZW -co BLOCKYSIZE=1",
                "-co SPARSE_OK=YES -co TILED=YES -co BLOCKXSIZE=32 -co BLOCKYSIZE=32",
                "-of COG -co BLOCKSIZE=128",
                "-of COG -co COMPRESS=ZSTD -co PREDICTOR=YES",
                "-mo AREA_OR_POINT=Point",
                "-co GEOTIFF_VERSION=1.1",
                "-co GEOTIFF_KEYS_FLAVOR=ESRI_PE",
                "-co PROFILE=BASELINE",
                "-co PROFILE=BASELINE -co TFW=YES",
                "-a_nodata none -mask mask,1 --config GDAL_TIFF_INTERNAL_MASK YES",
                "-a_nodata none -mask mask,1 --config GDAL_TIFF_INTERNAL_MASK NO",
                "-a_nodata none -b 1 -b mask -co ALPHA=YES",
                "-scale 0 1 10 14 -a_scale 0.25 -a_offset -2.5",
                "-scale 0 1 0 4 -a_scale 0.25 -co PROFILE=GeoTIFF",
                "-of HFA",
                "-of HFA -co COMPRESSED=YES",
                "-of HFA -co COMPRESSED=YES -ot Int32 -co BLOCKSIZE=128",
                "-of HFA -co COMPRESSED=YES -ot Float32",
                "-of HFA -co COMPRESSED=YES -ot Float64",
                "-of HFA -co COMPRESSED=YES -ot Byte -a_nodata none",
                "-of AAIGrid",
                "-of AAIGrid -ot Float32 -co DECIMAL_PRECISION=2"
            })
    void translated(String options) {
        isClean(translate(options));
    }

    @ParameterizedTest
    @CsvSource({
        "-ot Float32 -dstnodata nan, demand.tif, ''",
        "-ot Float32 -dstnodata nan, demand.asc, -of AAIGrid",
        "-ot Float32 -dstnodata -3.4e38, demand.tif, ''",
        "-ot Float32 -dstnodata -3.4028234663852886e38, demand.tif, -a_nodata -3.402823e+38",
        "-ot Float64 -dstnodata -1.7976931348623157e308, demand.tif, ''",
        "-ot UInt32 -dstnodata 4294967295, demand.tif, -co COMPRESS=LZW -co PREDICTOR=2",
        "-ot UInt16 -dstnodata 65535, demand.tif, ''",
        "-ot UInt16 -dstnodata 65535, demand.img, -co COMPRESSED=YES",
        "-ot UInt32 -dstnodata 4294967295, demand.img, -co COMPRESSED=YES",
        "-ot Float32 -dstnodata nan, demand.img, -co COMPRESSED=YES",
        "-ot Byte -dstnodata 255, demand.tif, -co PIXELTYPE=SIGNEDBYTE -a_nodata -1"
    })
    void otherNoData(String warping, String name, String options) {
        Path warped = folder.resolve("warped.tif");
        Outside.gdal("gdalwarp", "-q", Cli.words(warping), Hamburg.children(), warped);
        isClean(translate(warped, name, options));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-co INTERLEAVE=BAND", "-co PREDICTOR=2", "-co PREDICTOR=3 -ot Float32 -co TILED=YES"})
    void oneOfSeveralBands(String options) {
        Path demand = translate("-b mask -b 1 -b mask -co COMPRESS=LZW -ot Int16 " + options);
        isClean(demand, "--band", 2);
    }

    @Test
    void southUp() {
        Path flipped = folder.resolve("flipped.tif");
        Outside.gdal(Outside.PYTHON, "-c", """
                import sys
                from osgeo import gdal
                source = gdal.Open(sys.argv[1])
                copy = gdal.GetDriverByName("GTiff").CreateCopy(sys.argv[2], source)
                west, size, _, north, _, _ = source.GetGeoTransform()
                copy.SetGeoTransform([west, size, 0, north - size * source.RasterYSize, 0, size])
                copy.GetRasterBand(1).WriteArray(source.ReadAsArray()[::-1])
                copy.FlushCache()
                """, Hamburg.children(), flipped);
        isClean(flipped);
    }

    @Test
    void aCrsSpelledOutKeyByKey() {
        Path demand = folder.resolve("demand.tif");
        String custom = "+proj=laea +lat_0=52 +lon_0=10 +x_0=4321000.001 +y_0=3210000 +ellps=GRS80 +towgs84=0,0,0";
        Outside.gdal("gdal_translate", "-a_srs", custom, Hamburg.children(), demand);
        isClean(demand);
        Outside.audit(
                demand, folder.resolve("zones.gpkg"), "--sites", Hamburg.schools(), "--capacity", Hamburg.CAPACITY);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"EPSG:4326", "EPSG:3857", "EPSG:8857", "EPSG:6933", "ESRI:54009", "EPSG:31467", "EPSG:25832"})
    void warpedIntoAnotherCrs(String crs) {
        Path demand = folder.resolve("demand.tif");
        Outside.gdal("gdalwarp", "-q", "-t_srs", crs, Hamburg.children(), demand);
        assertThat(zones(demand).figure("mean_cost")).isCloseTo(814.6, within(40.0));
        Outside.audit(
                demand, folder.resolve("zones.gpkg"), "--sites", Hamburg.schools(), "--capacity", Hamburg.CAPACITY);
    }

    @ParameterizedTest
    @CsvSource({
        "-co COMPRESS=LERC, LERC",
        "-co COMPRESS=JPEG -ot Byte -a_nodata none, JPEG",
        "-ot CFloat32, complex",
        "-of HFA -ot CFloat32, not real numbers",
        "-of HFA -co USE_SPILL=YES, .ige",
        "-co COMPRESS=DEFLATE -co PREDICTOR=3 -ot Float32 -co ENDIANNESS=BIG, big-endian",
        "-co PROFILE=BASELINE --config GDAL_PAM_ENABLED NO, no geotransform",
        "-of EHdr, neither a GeoTIFF nor an ASCII grid"
    })
    void refusedByName(String options, String cause) {
        zones(translate(options)).isRefused(cause, "gdal_translate");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-co COMPRESS=NONE", "-co COMPRESS=LZW -co TILED=YES", "-of COG", "-of HFA", "-of AAIGrid"})
    void truncated(String options) throws IOException {
        Path demand = translate(options);
        byte[] whole = Files.readAllBytes(demand);
        Files.write(demand, Arrays.copyOf(whole, whole.length * 9 / 10));
        zones(demand).isRefused("truncated");
    }

    @ParameterizedTest
    @ValueSource(strings = {"EPSG:4326", "EPSG:32632", "EPSG:32732"})
    void anErdasImageWithoutEsrisWordsForItsCrs(String crs) throws IOException {
        Path image = folder.resolve("demand.img");
        Outside.gdal("gdalwarp", "-q", "-t_srs", crs, Hamburg.children(), image);
        String bytes = Files.readString(image, StandardCharsets.ISO_8859_1);
        Files.writeString(image, bytes.replace("CS[", "CS "), StandardCharsets.ISO_8859_1);
        assertThat(zones(image).succeeds().out()).contains("\"crs\":\"" + crs);
    }

    @Test
    void withoutACrs() {
        Path demand =
                translate("-ot Byte -a_nodata none -co PROFILE=BASELINE -co TFW=YES --config GDAL_PAM_ENABLED NO");
        zones(demand).isRefused("no CRS", "--demand-crs");
        isClean(demand, "--demand-crs", "EPSG:3035");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-co COMPRESS=LZW -co PREDICTOR=3",
                "-co COMPRESS=PACKBITS",
                "-co COMPRESS=ZSTD -co TILED=YES",
                "-of HFA -co COMPRESSED=YES",
                "-of AAIGrid -ot Float64"
            })
    void fractionsKeepEveryBit(String options) throws IOException {
        Path source = Outside.shared("data/belgium-hospitals/POP.tif");
        assertThat(Rasters.read(translate(source, "copy", options)).rows())
                .isEqualTo(Rasters.read(source).rows());
    }
}
