/** Streets from an OpenStreetMap file or a layer of lines, and the layer of those that were used. */
@NullMarked
package org.allot.process.internal.streets;

import org.jspecify.annotations.NullMarked;
