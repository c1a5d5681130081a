/**
 * Recognises a census grid in a layer of points or a plain table, and gives each row its cell. What the file states is
 * taken as it stands; what is inferred from positions alone comes with a warning.
 */
@NullMarked
package org.allot.process.internal.census;

import org.jspecify.annotations.NullMarked;
