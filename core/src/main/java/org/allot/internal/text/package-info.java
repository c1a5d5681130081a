/**
 * Amounts and lists of sites, as the core's messages give them.
 */
@NullMarked
package org.allot.internal.text;

import org.jspecify.annotations.NullMarked;
