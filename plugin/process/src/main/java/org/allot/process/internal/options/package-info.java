/** Options as the caller typed them, parsed and checked in one place. Messages name an option as that caller knows it. */
@NullMarked
package org.allot.process.internal.options;

import org.jspecify.annotations.NullMarked;
