/** GeoPackage feature tables. Writing one layer keeps all the others. */
@NullMarked
package org.allot.cli.format.geopackage;

import org.jspecify.annotations.NullMarked;
