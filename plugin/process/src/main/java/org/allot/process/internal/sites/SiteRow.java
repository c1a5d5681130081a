package org.allot.process.internal.sites;

import org.allot.Site;
import org.allot.process.internal.layer.Row;
import org.jspecify.annotations.Nullable;

/**
 * A site in the demand's CRS, with the row that it came from.
 *
 * @param id the value of the ID attribute, or the row's number if there is no such attribute
 * @param label how messages name it
 */
public record SiteRow(Site site, Row row, @Nullable Object id, String label) {}
