/** Values that an evaluation gives for a route, which the window stores and the reports show. */
@NullMarked
package org.shadownav.simulation.results;

import org.jspecify.annotations.NullMarked;
