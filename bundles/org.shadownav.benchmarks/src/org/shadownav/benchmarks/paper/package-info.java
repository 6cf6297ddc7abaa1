/** The experiments of Cauligi et al., reconstructed. */
@NullMarked
package org.shadownav.benchmarks.paper;

import org.jspecify.annotations.NullMarked;
