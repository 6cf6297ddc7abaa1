/** Points, lines and polygons in users' files, and what their coordinates mean. */
@NullMarked
package org.shadownav.gis.vector;

import org.jspecify.annotations.NullMarked;
