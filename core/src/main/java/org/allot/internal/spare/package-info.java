/** Whether places that stay empty could serve some of the unserved. */
@NullMarked
package org.allot.internal.spare;

import org.jspecify.annotations.NullMarked;
