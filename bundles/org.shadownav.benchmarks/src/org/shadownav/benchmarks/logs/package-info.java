/** A generator of drive logs that shares nothing with the simulator, to measure filters on. */
@NullMarked
package org.shadownav.benchmarks.logs;

import org.jspecify.annotations.NullMarked;
