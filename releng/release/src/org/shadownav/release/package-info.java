/** Checks that packing makes of each archive. */
@NullMarked
package org.shadownav.release;

import org.jspecify.annotations.NullMarked;
