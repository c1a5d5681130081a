/**
 * Transport along straight lines: joins the diagram and the raster into a model for the solver, and chooses the solver's bounds and starting point.
 */
@NullMarked
package org.allot.internal.transport;

import org.jspecify.annotations.NullMarked;
