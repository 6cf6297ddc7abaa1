package org.shadownav.localization.robust;

import java.util.ArrayList;
import java.util.List;
import org.shadownav.api.Crater;
import org.shadownav.localization.tracking.FittedArc;
import org.shadownav.localization.tracking.RimTracker;

/**
 * What an arc may be.
 *
 * @param matches the mapped craters that its bend allows
 * @param mappable the chance that it is the rim of a crater of a size that the map has
 */
record Candidates(List<CraterAssociation> matches, double mappable) {
  /** Craters are taken to number this over r³ or more, for each m² and each metre of radius. */
  private static final double CRATERS = 0.012;

  /** The most of them that a map is taken to have, at the sizes that it has. */
  private static final double MOST_MAPPED = 0.75;

  /** False arcs of any bend, for each m², each radian and each unit of curvature, if short. */
  private static final double FALSE_ARCS = 0.005;

  /** Metres of length over which false arcs become e times rarer. */
  private static final double FALSE_LENGTH = 3;

  /** Metres. */
  private static final double SMALLEST_RADIUS = 0.4;

  private static final int STEPS = 12;

  /**
   * What the map has near the rover.
   *
   * @param error of a crater's place, in metres on each axis
   * @param smallest the radius from which it has most craters
   * @param density its craters number this over r³, for each m² and each metre of radius
   */
  record MapQuality(double error, double smallest, double density) {}

  static Candidates of(FittedArc arc, List<Crater> craters, MapQuality map) {
    double all = Math.max(CRATERS, map.density() / MOST_MAPPED);
    double against = oddsAgainst(arc.confidence());
    double arcs =
        all * bent(arc, SMALLEST_RADIUS) * (1 + against)
            + against
                / oddsAgainst(RimTracker.USUAL_CONFIDENCE)
                * FALSE_ARCS
                * Math.exp(-arc.length() / FALSE_LENGTH)
            + 1e-9;
    List<CraterAssociation> matches = new ArrayList<>();
    for (Crater crater : craters) {
      double curvature = 2 / crater.diameter();
      if (Math.abs(curvature - arc.curve().curvature())
          < 4 * Math.sqrt(arc.covariance()[8]) + curvature) {
        CraterAssociation.of(arc, crater, map.error(), arcs * map.density() / all)
            .ifPresent(matches::add);
      }
    }
    return new Candidates(
        matches, Math.min(1, all * bent(arc, Math.max(SMALLEST_RADIUS, map.smallest())) / arcs));
  }

  /** A detector is never taken to be sure. */
  private static double oddsAgainst(double confidence) {
    double chance = Math.max(0.02, Math.min(0.95, confidence));
    return (1 - chance) / chance;
  }

  /** How often craters from some radius up give an arc with this bend, at a density of 1. */
  private static double bent(FittedArc arc, double smallest) {
    double variance = arc.covariance()[8];
    double seen = arc.curve().curvature();
    double least = Math.max(0, seen - 3.5 * Math.sqrt(variance));
    double most = Math.min(1 / smallest, Math.max(0, seen) + 3.5 * Math.sqrt(variance));
    double sum = 0;
    // The law of r⁻³, the r of an arc's turn and the r² of a change to curvature cancel out.
    for (int i = 0; i < STEPS && most > least; i++) {
      sum += CraterAssociation.density(least + (i + 0.5) * (most - least) / STEPS - seen, variance);
    }
    return sum * Math.max(0, most - least) / STEPS;
  }
}
