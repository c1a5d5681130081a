package org.allot.formats.internal.raster.tiff;

/** The tags of TIFF 6, GeoTIFF and GDAL that are read or written. */
public enum Tag {
    SUBFILE_TYPE(254),
    WIDTH(256),
    HEIGHT(257),
    BITS_PER_SAMPLE(258),
    COMPRESSION(259),
    PHOTOMETRIC(262),
    FILL_ORDER(266),
    STRIP_OFFSETS(273),
    SAMPLES_PER_PIXEL(277),
    ROWS_PER_STRIP(278),
    STRIP_BYTE_COUNTS(279),
    PLANAR_CONFIGURATION(284),
    PREDICTOR(317),
    TILE_WIDTH(322),
    TILE_HEIGHT(323),
    TILE_OFFSETS(324),
    TILE_BYTE_COUNTS(325),
    EXTRA_SAMPLES(338),
    SAMPLE_FORMAT(339),
    PIXEL_SCALE(33550),
    TIE_POINTS(33922),
    TRANSFORMATION(34264),
    GEO_KEYS(34735),
    GEO_DOUBLES(34736),
    GEO_TEXT(34737),
    GDAL_METADATA(42112),
    GDAL_NODATA(42113);

    private final int number;

    Tag(int number) {
        this.number = number;
    }

    public int number() {
        return number;
    }
}
