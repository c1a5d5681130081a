/** KML, as Google Earth, My Maps and GIS programs export it. */
@NullMarked
package org.allot.formats.internal.vector.kml;

import org.jspecify.annotations.NullMarked;
