/** Files to inputs, and outcomes to files. Other modules may use this package, and nothing below it. */
@NullMarked
package org.allot.formats;

import org.jspecify.annotations.NullMarked;
