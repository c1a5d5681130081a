/** FlatGeobuf. It is written without an index, which would reorder the rows. */
@NullMarked
package org.allot.formats.internal.vector.flatgeobuf;

import org.jspecify.annotations.NullMarked;
