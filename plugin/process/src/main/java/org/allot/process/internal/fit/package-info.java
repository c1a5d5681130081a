/** From a density and a sample to their goodness-of-fit partition and its p-value, whoever asks. */
@NullMarked
package org.allot.process.internal.fit;

import org.jspecify.annotations.NullMarked;
