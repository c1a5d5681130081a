/** CSV, TSV and Excel tables as people save them: finds the header, the coordinates and the decimal mark. */
@NullMarked
package org.allot.formats.internal.vector.table;

import org.jspecify.annotations.NullMarked;
