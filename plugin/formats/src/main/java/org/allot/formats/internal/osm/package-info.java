/**
 * OpenStreetMap files as streets. A decoder for each format tells an {@code OsmListener} of nodes and ways; {@code
 * OsmStreets} keeps those near the study, and a {@code Profile} reads their tags.
 */
@NullMarked
package org.allot.formats.internal.osm;

import org.jspecify.annotations.NullMarked;
