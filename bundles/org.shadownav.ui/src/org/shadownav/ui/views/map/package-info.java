/** The map and its list of layers. */
@NullMarked
package org.shadownav.ui.views.map;

import org.jspecify.annotations.NullMarked;
