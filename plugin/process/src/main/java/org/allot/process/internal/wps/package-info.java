/** The commands as GeoTools processes. They use only the types that GeoServer's WPS can decode, and throw only {@code ProcessException}. */
@NullMarked
package org.allot.process.internal.wps;

import org.jspecify.annotations.NullMarked;
