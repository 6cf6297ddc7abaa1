/** The {@code benchmark} command, which measures the figures in the documentation. */
@NullMarked
package org.shadownav.benchmarks;

import org.jspecify.annotations.NullMarked;
