/** Measurements of the crater finders, and the scenes that the built-in one is trained on. */
@NullMarked
package org.shadownav.benchmarks.orbital;

import org.jspecify.annotations.NullMarked;
