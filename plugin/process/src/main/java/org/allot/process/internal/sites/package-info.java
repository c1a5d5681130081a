/** Turns a layer into sites in the demand's CRS. A row is used or named in a message, never dropped silently. */
@NullMarked
package org.allot.process.internal.sites;

import org.jspecify.annotations.NullMarked;
