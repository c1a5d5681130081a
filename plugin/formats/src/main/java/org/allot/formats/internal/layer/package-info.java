/** The rows that every vector and table format is read into and written from, in the file's order and with none dropped. */
@NullMarked
package org.allot.formats.internal.layer;

import org.jspecify.annotations.NullMarked;
