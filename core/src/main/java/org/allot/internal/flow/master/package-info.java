/** The exact transport of many units of demand, through a small flow among hubs that a pricing keeps supplied with moves. */
@NullMarked
package org.allot.internal.flow.master;

import org.jspecify.annotations.NullMarked;
