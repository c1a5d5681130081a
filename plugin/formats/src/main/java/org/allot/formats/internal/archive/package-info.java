/** Compressed files and archives, unpacked within limits into a folder that lasts as long as the run. */
@NullMarked
package org.allot.formats.internal.archive;

import org.jspecify.annotations.NullMarked;
