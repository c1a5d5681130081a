/**
 * Demand on the cells of a travel graph, and the way back from the cells' sites to polygons and figures. Terrain and
 * streets each lay a {@link org.allot.internal.cells.Network}, and share everything after that. Cell (column, row) covers
 * the unit square at that corner, and has the number row × width + column.
 */
@NullMarked
package org.allot.internal.cells;

import org.jspecify.annotations.NullMarked;
