/** OpenCV for the built-in plug-ins: its native library, and the steps that they share. */
@NullMarked
package org.shadownav.opencv;

import org.jspecify.annotations.NullMarked;
