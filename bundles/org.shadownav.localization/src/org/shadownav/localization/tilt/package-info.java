/** The aid that holds the rover's attitude against a DEM. */
@NullMarked
package org.shadownav.localization.tilt;

import org.jspecify.annotations.NullMarked;
