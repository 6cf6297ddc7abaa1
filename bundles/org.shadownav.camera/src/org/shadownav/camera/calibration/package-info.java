/** Calibration files in their several formats, and the camera models that they hold. */
@NullMarked
package org.shadownav.camera.calibration;

import org.jspecify.annotations.NullMarked;
