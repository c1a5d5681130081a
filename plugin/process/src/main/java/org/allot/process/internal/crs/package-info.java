/** Places coordinates on the Earth and picks the plane in which distances are metres. Opens the EPSG database only for the less common codes. */
@NullMarked
package org.allot.process.internal.crs;

import org.jspecify.annotations.NullMarked;
