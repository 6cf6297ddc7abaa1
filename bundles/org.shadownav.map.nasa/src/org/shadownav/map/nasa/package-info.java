/** The map source that knows NASA's south-pole DEMs by name, and downloads them. */
@NullMarked
package org.shadownav.map.nasa;

import org.jspecify.annotations.NullMarked;
