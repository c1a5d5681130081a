/** Shapefiles, loose or zipped. What the format cannot hold is cut with a warning. */
@NullMarked
package org.allot.formats.internal.vector.shapefile;

import org.jspecify.annotations.NullMarked;
