/** Where a datum lies in relation to WGS84. */
@NullMarked
package org.allot.process.internal.crs.datum;

import org.jspecify.annotations.NullMarked;
