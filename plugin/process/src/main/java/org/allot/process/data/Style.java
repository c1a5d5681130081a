package org.allot.process.data;

import org.jspecify.annotations.Nullable;

/**
 * One way to draw a layer.
 *
 * @param name the file name in {@code styles/}, without extension
 * @param sld null if the style needs a figure of the whole layer, which SLD cannot express
 */
public record Style(
        String name, String title, String qml, @Nullable String sld) {}
