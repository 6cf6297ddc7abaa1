/** Finding craters in a DEM or in orbital pictures. */
@NullMarked
package org.shadownav.application.craters;

import org.jspecify.annotations.NullMarked;
