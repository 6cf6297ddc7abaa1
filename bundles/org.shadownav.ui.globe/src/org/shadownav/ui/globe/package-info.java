/** The ground in three dimensions, drawn by NASA WorldWind. No other bundle knows WorldWind. */
@NullMarked
package org.shadownav.ui.globe;

import org.jspecify.annotations.NullMarked;
