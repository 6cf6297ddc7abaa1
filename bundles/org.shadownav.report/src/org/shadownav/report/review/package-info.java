/** The review of a drive, as text, a chart and a page. */
@NullMarked
package org.shadownav.report.review;

import org.jspecify.annotations.NullMarked;
