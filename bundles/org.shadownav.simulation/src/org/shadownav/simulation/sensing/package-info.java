/** The three simulated sensors, and the measured profiles of detectors. */
@NullMarked
package org.shadownav.simulation.sensing;

import org.jspecify.annotations.NullMarked;
