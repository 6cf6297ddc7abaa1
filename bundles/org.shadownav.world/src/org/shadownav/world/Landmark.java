package org.shadownav.world;

import java.util.Optional;
import org.shadownav.api.Crater;
import org.shadownav.landmarks.LandmarkOrigin;

/**
 * A crater of the simulated world.
 *
 * @param truth where it really is
 * @param depthRatio its depth over its diameter
 * @param mapped where the orbital map has it, if it does
 */
public record Landmark(
    Crater truth, double depthRatio, LandmarkOrigin origin, Optional<Crater> mapped) {}
