/** The map sources for products of NASA's Planetary Data System, with PDS3 or PDS4 labels. */
@NullMarked
package org.shadownav.map.pds;

import org.jspecify.annotations.NullMarked;
