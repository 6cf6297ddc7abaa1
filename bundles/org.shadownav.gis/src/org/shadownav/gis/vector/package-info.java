/** Points, lines and polygons from any file, and the checks that make them places on the Moon. */
@NullMarked
package org.shadownav.gis.vector;

import org.jspecify.annotations.NullMarked;
