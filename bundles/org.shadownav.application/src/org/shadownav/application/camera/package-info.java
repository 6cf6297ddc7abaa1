/** The uses of recorded pictures: finding craters in a pair, and tracking a drive. */
@NullMarked
package org.shadownav.application.camera;

import org.jspecify.annotations.NullMarked;
