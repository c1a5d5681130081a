/** Reads a layer of polygons, points or grid cells as demand, and spreads it onto cells with its total kept. */
@NullMarked
package org.allot.process.internal.parcels;

import org.jspecify.annotations.NullMarked;
