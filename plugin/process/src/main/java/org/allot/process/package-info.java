/** Allot as GeoTools processes, found through {@code Processors} in the namespace {@code allot}. Inputs may each have their own CRS; distances in results are metres on the ground. */
@NullMarked
package org.allot.process;

import org.jspecify.annotations.NullMarked;
