/** The sheet from which operators drive a route, leg by leg. */
@NullMarked
package org.shadownav.report.sheet;

import org.jspecify.annotations.NullMarked;
