/**
 * The Apollonius diagram of weighted sites in a box. Sites must be distinct and inside the box, and no two weights may differ by as much as their sites are apart. Every cell is then star-shaped about its site, and both neighbours trace a border through the same points.
 */
@NullMarked
package org.allot.internal.diagram;

import org.jspecify.annotations.NullMarked;
