/** Readers of crater catalogues. */
@NullMarked
package org.shadownav.landmarks.files;

import org.jspecify.annotations.NullMarked;
