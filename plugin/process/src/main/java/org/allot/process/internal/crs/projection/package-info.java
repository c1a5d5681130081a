/** Map projections, computed as PROJ computes them: by GeoTools where it agrees, else here. */
@NullMarked
package org.allot.process.internal.crs.projection;

import org.jspecify.annotations.NullMarked;
