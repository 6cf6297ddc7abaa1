/** The night camera: synthetic stereo pairs of the simulated world, drawn on the processor. */
@NullMarked
package org.shadownav.render;

import org.jspecify.annotations.NullMarked;
