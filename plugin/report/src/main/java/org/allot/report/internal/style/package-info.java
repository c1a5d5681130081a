/**
 * Map styles for Allot's layers. Each is described once and written as both QML and SLD, so that the files in {@code
 * styles/}, the styles inside a GeoPackage and the report's colours cannot drift apart.
 */
@NullMarked
package org.allot.report.internal.style;

import org.jspecify.annotations.NullMarked;
