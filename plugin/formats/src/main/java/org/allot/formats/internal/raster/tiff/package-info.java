/** The TIFF container: directories, codecs and sample types. Knows nothing of geography; refuses by name what it cannot decode. */
@NullMarked
package org.allot.formats.internal.raster.tiff;

import org.jspecify.annotations.NullMarked;
