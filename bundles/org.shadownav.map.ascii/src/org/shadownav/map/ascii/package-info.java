/** The map source for ESRI ASCII grids. */
@NullMarked
package org.shadownav.map.ascii;

import org.jspecify.annotations.NullMarked;
