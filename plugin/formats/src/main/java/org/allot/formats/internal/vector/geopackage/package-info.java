/** GeoPackage feature tables. Writing one layer keeps all the others. */
@NullMarked
package org.allot.formats.internal.vector.geopackage;

import org.jspecify.annotations.NullMarked;
