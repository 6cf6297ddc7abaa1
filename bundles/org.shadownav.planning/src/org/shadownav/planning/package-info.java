/** The search for routes. */
@NullMarked
package org.shadownav.planning;

import org.jspecify.annotations.NullMarked;
