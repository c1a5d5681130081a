/** The command line: options in, files and a summary out. Nothing here or below is API; the commands and options are. */
@NullMarked
package org.allot.cli;

import org.jspecify.annotations.NullMarked;
