/** What goes into a job and what comes out of it, whichever host has it. Other modules may use this package. */
@NullMarked
package org.allot.process.data;

import org.jspecify.annotations.NullMarked;
