/** What the core offers Allot's other modules beyond its API. It is not promised to anyone else. */
@NullMarked
package org.allot.support;

import org.jspecify.annotations.NullMarked;
