/** Files regardless of format: inputs with their sidecars and encodings, and outputs that appear whole or not at all. */
@NullMarked
package org.allot.formats.internal.file;

import org.jspecify.annotations.NullMarked;
