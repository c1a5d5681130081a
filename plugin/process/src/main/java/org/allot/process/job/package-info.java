/** The one door through which every host runs a command. Other modules may use this package. */
@NullMarked
package org.allot.process.job;

import org.jspecify.annotations.NullMarked;
