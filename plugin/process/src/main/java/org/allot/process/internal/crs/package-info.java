/** Places coordinates on the Earth and picks the plane in which distances are metres. Opens the EPSG database only for rare codes and real datum shifts. */
@NullMarked
package org.allot.process.internal.crs;

import org.jspecify.annotations.NullMarked;
