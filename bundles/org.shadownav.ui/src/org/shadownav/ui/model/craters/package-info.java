/** The site's orbital pictures in the window, and the review of their craters. */
@NullMarked
package org.shadownav.ui.model.craters;

import org.jspecify.annotations.NullMarked;
