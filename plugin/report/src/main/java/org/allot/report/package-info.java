/** How an outcome is shown: its report and its map styles. Other modules may use this package, and nothing below it. */
@NullMarked
package org.allot.report;

import org.jspecify.annotations.NullMarked;
