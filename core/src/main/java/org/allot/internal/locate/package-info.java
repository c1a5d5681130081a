/**
 * Searches for sites to open and to close. {@link org.allot.internal.locate.SiteSearch} moves a number of equal sites
 * downhill in straight lines. {@link org.allot.internal.locate.SiteChoice} answers every other question, by choosing among
 * places. The result is on permitted places, and is the best there is only where every choice was tried.
 */
@NullMarked
package org.allot.internal.locate;

import org.jspecify.annotations.NullMarked;
