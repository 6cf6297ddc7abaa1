/** Labelled stereo pairs, and the one rule by which the rims that are found in them are scored. */
@NullMarked
package org.shadownav.kit.scoring;

import org.jspecify.annotations.NullMarked;
