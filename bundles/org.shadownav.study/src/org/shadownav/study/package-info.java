/** Sweeps of settings over a mission's routes, which resume and can be spread over machines. */
@NullMarked
package org.shadownav.study;

import org.jspecify.annotations.NullMarked;
