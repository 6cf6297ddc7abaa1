/** Filters that estimate where the rover is, from its readings and an orbital map alone. */
@NullMarked
package org.shadownav.localization;

import org.jspecify.annotations.NullMarked;
