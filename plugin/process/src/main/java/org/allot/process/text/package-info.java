/** Numbers as people write them, and figures as people read them. Other modules may use this package. */
@NullMarked
package org.allot.process.text;

import org.jspecify.annotations.NullMarked;
