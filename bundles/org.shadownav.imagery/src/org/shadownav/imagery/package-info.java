/** Opens orbital pictures, searches them for craters, and makes a site's landmark map of those. */
@NullMarked
package org.shadownav.imagery;

import org.jspecify.annotations.NullMarked;
