/** Many drives of each route, their statistics, and the verdict. */
@NullMarked
package org.shadownav.simulation.evaluation;

import org.jspecify.annotations.NullMarked;
