/**
 * The vector formats. Routes, keep-out zones and craters are all read through {@link VectorFile}.
 */
@NullMarked
package org.shadownav.gis.vector.formats;

import org.jspecify.annotations.NullMarked;
