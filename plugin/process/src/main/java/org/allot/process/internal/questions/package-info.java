/** A planner's further questions, from their layers and options to columns, figures and layers. */
@NullMarked
package org.allot.process.internal.questions;

import org.jspecify.annotations.NullMarked;
