/** What is really there in one run: craters, rocks, and the errors of the orbital map. */
@NullMarked
package org.shadownav.world;

import org.jspecify.annotations.NullMarked;
