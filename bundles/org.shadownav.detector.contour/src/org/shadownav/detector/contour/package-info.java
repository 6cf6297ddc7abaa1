/** Leading edges as occluding contours, at thresholds that follow the picture's own noise. */
@NullMarked
package org.shadownav.detector.contour;

import org.jspecify.annotations.NullMarked;
