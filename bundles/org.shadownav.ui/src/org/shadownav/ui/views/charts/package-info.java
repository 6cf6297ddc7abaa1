/** The views that plot a route or a run. */
@NullMarked
package org.shadownav.ui.views.charts;

import org.jspecify.annotations.NullMarked;
