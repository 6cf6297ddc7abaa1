/** Synthetic drive logs on which filters are measured. */
@NullMarked
package org.shadownav.benchmarks.logs;

import org.jspecify.annotations.NullMarked;
