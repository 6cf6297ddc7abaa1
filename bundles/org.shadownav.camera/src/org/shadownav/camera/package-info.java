/**
 * Recorded stereo pictures: reading, rectifying and checking them, and finding the ground in them.
 */
@NullMarked
package org.shadownav.camera;

import org.jspecify.annotations.NullMarked;
