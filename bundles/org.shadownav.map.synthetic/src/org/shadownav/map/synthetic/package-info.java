/** Invented terrain, computed when it is read. */
@NullMarked
package org.shadownav.map.synthetic;

import org.jspecify.annotations.NullMarked;
