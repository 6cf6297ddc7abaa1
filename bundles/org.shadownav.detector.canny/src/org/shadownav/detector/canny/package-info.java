/** Leading edges as the borders of shadows. */
@NullMarked
package org.shadownav.detector.canny;

import org.jspecify.annotations.NullMarked;
