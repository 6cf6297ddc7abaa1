/** The pages of the reports. */
@NullMarked
package org.shadownav.report.html;

import org.jspecify.annotations.NullMarked;
