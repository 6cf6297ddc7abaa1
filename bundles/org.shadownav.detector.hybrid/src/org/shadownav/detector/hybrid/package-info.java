/** Leading edges from depth near by, and from shadows further off. */
@NullMarked
package org.shadownav.detector.hybrid;

import org.jspecify.annotations.NullMarked;
