/** From demand, existing sites and candidates to new sites and the zones of all, whoever asks. */
@NullMarked
package org.allot.process.internal.locate;

import org.jspecify.annotations.NullMarked;
