package org.shadownav.terrain;

import java.util.Optional;
import org.shadownav.api.Crater;

/**
 * A crater of the simulated world.
 *
 * @param truth where it really is
 * @param depthRatio its depth over its diameter
 * @param mapped where the orbital map has it, if it does
 */
public record Landmark(Crater truth, double depthRatio, Origin origin, Optional<Crater> mapped) {}
