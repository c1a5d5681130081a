/** The annotated processes: thin adapters that use only the types GeoServer's WPS can decode, and throw only {@code ProcessException} of their own. */
@NullMarked
package org.allot.process.internal.wps;

import org.jspecify.annotations.NullMarked;
