/** What every step of a run shares: its options, warnings, progress and limits. */
@NullMarked
package org.allot.process.internal.run;

import org.jspecify.annotations.NullMarked;
