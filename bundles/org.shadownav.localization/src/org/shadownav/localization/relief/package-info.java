/** The aid that holds the slopes that stereo sees against a picture's shading or a fine DEM. */
@NullMarked
package org.shadownav.localization.relief;

import org.jspecify.annotations.NullMarked;
