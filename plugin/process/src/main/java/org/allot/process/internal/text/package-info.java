/** Numbers as people write them, and messages as people read them. Nothing here depends on the default locale. */
@NullMarked
package org.allot.process.internal.text;

import org.jspecify.annotations.NullMarked;
