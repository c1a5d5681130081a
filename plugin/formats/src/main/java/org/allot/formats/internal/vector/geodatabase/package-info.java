/** Esri's File Geodatabase, of version 10 and later. */
@NullMarked
package org.allot.formats.internal.vector.geodatabase;

import org.jspecify.annotations.NullMarked;
