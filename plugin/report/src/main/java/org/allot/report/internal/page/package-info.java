/**
 * The HTML report: one page that needs no network. Java words and formats everything, and every text that comes from
 * a user is escaped; the page's scripts only draw the map and sort the table.
 */
@NullMarked
package org.allot.report.internal.page;

import org.jspecify.annotations.NullMarked;
