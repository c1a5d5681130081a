/** From demand to the weighted points that stand for it, whoever asks. */
@NullMarked
package org.allot.process.internal.quantize;

import org.jspecify.annotations.NullMarked;
