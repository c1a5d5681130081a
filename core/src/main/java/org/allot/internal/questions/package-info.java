/**
 * Counts people and their trips inside any polygon, after the zones are drawn: who lives far, in which district, and who
 * changes site. Only the {@link org.allot.internal.questions.TripCounter} differs between straight lines and travel.
 */
@NullMarked
package org.allot.internal.questions;

import org.jspecify.annotations.NullMarked;
