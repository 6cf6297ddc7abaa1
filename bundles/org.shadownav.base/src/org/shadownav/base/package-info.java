/** Messages about bad input, progress, and the name of the product. */
@NullMarked
package org.shadownav.base;

import org.jspecify.annotations.NullMarked;
