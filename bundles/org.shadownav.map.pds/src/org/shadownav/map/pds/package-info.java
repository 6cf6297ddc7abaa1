/** The map sources for planetary archives: products with PDS3 or PDS4 labels, and ISIS cubes. */
@NullMarked
package org.shadownav.map.pds;

import org.jspecify.annotations.NullMarked;
