/** GeoJSON: read in any CRS that it states, written in WGS84 as RFC 7946 requires. */
@NullMarked
package org.allot.formats.internal.vector.geojson;

import org.jspecify.annotations.NullMarked;
