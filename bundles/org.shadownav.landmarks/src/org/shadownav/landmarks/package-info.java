/** What is known from orbit about a site's craters, and what is assumed about the rest. */
@NullMarked
package org.shadownav.landmarks;

import org.jspecify.annotations.NullMarked;
