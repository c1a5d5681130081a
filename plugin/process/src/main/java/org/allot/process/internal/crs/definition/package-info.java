/** What a CRS says, and the dialects in which files say it. Plain values, free of GeoTools. */
@NullMarked
package org.allot.process.internal.crs.definition;

import org.jspecify.annotations.NullMarked;
