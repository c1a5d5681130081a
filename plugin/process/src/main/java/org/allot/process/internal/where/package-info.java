/** Chooses sites by a condition in the style of SQL, which can reach nothing but their attributes. */
@NullMarked
package org.allot.process.internal.where;

import org.jspecify.annotations.NullMarked;
