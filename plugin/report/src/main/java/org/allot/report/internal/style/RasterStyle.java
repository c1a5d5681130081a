package org.allot.report.internal.style;

import static org.allot.report.internal.style.Sld.element;
import static org.allot.report.internal.style.Sld.text;

import java.util.ArrayList;
import java.util.List;
import org.allot.process.data.Style;
import org.allot.report.internal.style.Scale.Band;

/** Writes the style of a raster, as QML and SLD. */
final class RasterStyle {
    /** Less than this in a pixel is rounding. */
    private static final double NOTHING = 1e-6;

    private static final Band CLEAR = new Band(null, NOTHING, "None", "#ffffff");

    private RasterStyle() {}

    static Style of(String name, String title, Scale scale) {
        return style(name, title, scale.bands());
    }

    /** Lets the map below show where the raster has nothing to say. */
    static Style clearAtZero(String name, String title, Scale scale) {
        List<Band> bands = new ArrayList<>(scale.bands());
        Band first = bands.get(0);
        bands.set(0, new Band(NOTHING, first.to(), first.label(), first.colour()));
        bands.add(0, CLEAR);
        return style(name, title, bands);
    }

    private static Style style(String name, String title, List<Band> bands) {
        return new Style(name, title, qml(bands), sld(title, bands));
    }

    private static String qml(List<Band> bands) {
        StringBuilder items = new StringBuilder();
        for (Band band : bands) {
            items.append("<item value=\"%s\" label=\"%s\" color=\"%s\" alpha=\"%s\"/>\n"
                    .formatted(
                            band.to() == null ? "inf" : Scale.plain(band.to()),
                            band.label(),
                            band.colour(),
                            band.equals(CLEAR) ? "0" : "255"));
        }
        return """
                <!DOCTYPE qgis>
                <qgis version="3.22.0" styleCategories="Symbology">
                  <pipe>
                    <rasterrenderer type="singlebandpseudocolor" band="1" alphaBand="-1" opacity="%s">
                      <rastershader>
                        <colorrampshader colorRampType="DISCRETE" clip="0">
                %s        </colorrampshader>
                      </rastershader>
                    </rasterrenderer>
                  </pipe>
                </qgis>
                """.formatted(Scale.plain(Ink.SCALE_OPACITY), items.toString().indent(10));
    }

    /** SLD 1.0 knows only ramps, so a class has its colour at both of its ends. */
    private static String sld(String title, List<Band> bands) {
        StringBuilder entries = new StringBuilder();
        for (Band band : bands) {
            entries.append(entry(band, band.from() == null ? 0 : band.from(), " label=\"" + band.label() + '"'));
            if (band.to() != null) {
                entries.append(entry(band, band.to() * 999 / 1000, ""));
            }
        }
        String symbolizer = text("Opacity", Scale.plain(Ink.SCALE_OPACITY)) + element("ColorMap", entries.toString());
        return Sld.document(title, element("Rule", element("RasterSymbolizer", symbolizer)));
    }

    private static String entry(Band band, double quantity, String label) {
        return "<ColorMapEntry color=\"%s\" opacity=\"%s\" quantity=\"%s\"%s/>\n"
                .formatted(band.colour(), band.equals(CLEAR) ? "0" : "1", Scale.plain(quantity), label);
    }
}
