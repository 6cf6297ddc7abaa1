/** The four resampling schemes that the ShadowNav paper compares. */
@NullMarked
package org.shadownav.resampling.standard;

import org.jspecify.annotations.NullMarked;
