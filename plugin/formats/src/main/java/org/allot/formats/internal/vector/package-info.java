/** Picks the reader for a layer by the file's content, and the writer by the output's name. */
@NullMarked
package org.allot.formats.internal.vector;

import org.jspecify.annotations.NullMarked;
