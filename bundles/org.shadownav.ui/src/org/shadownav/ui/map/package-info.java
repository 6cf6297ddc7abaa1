/**
 * Pictures of the site, made off the UI thread. The globe and the 2-D map differ only in their
 * {@link org.shadownav.ui.map.MapSurface}: tiles, routes and decorations are drawn by the same
 * code.
 */
@NullMarked
package org.shadownav.ui.map;

import org.jspecify.annotations.NullMarked;
