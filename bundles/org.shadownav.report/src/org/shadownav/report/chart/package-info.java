/** Charts: one description, laid out once, for any {@link Painter}. */
@NullMarked
package org.shadownav.report.chart;

import org.jspecify.annotations.NullMarked;
