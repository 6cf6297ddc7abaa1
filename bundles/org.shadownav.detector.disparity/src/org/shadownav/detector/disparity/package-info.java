/** Leading edges as jumps in depth. */
@NullMarked
package org.shadownav.detector.disparity;

import org.jspecify.annotations.NullMarked;
