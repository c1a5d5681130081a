/** Parquet and GeoParquet. */
@NullMarked
package org.allot.formats.internal.vector.parquet;

import org.jspecify.annotations.NullMarked;
