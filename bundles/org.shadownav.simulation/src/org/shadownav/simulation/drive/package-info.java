/** One drive, frame by frame, whether simulated or replayed from a log. */
@NullMarked
package org.shadownav.simulation.drive;

import org.jspecify.annotations.NullMarked;
