/** The views and commands for drawing routes and laying them out in time. */
@NullMarked
package org.shadownav.ui.planning;

import org.jspecify.annotations.NullMarked;
