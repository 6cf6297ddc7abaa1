package org.shadownav.localization.craters;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.shadownav.api.Crater;
import org.shadownav.localization.estimator.Gaussian2;
import org.shadownav.localization.estimator.Hypotheses;
import org.shadownav.localization.estimator.Match;
import org.shadownav.localization.estimator.ModelChances;
import org.shadownav.localization.estimator.Parameter;
import org.shadownav.localization.estimator.Vector2;

/**
 * Works out which mapped craters an arc may be, and learns from the matches which {@link MapModel}
 * holds.
 */
final class ArcMatcher {
  /** Craters number this over r³, for each m² and each metre of radius. */
  private static final Parameter DENSITY = new Parameter("craterDensity", 0.009);

  /** The chance that a rim of a size that the map has is on it. */
  private static final Parameter MAPPED = new Parameter("mappedShare", 0.5);

  static final List<Parameter> PARAMETERS = List.of(DENSITY, MAPPED);

  /** Assumed: false arcs of any bend, as a share of the true ones. */
  private static final double FALSE_ARCS = 0.1;

  /** Assumed: the chance at each arc that another map model takes over. */
  private static final double MODEL_CHANGE = 0.005;

  /** Assumed: no rim with a smaller radius, in metres, gives an arc. */
  private static final double SMALLEST_RADIUS = 0.4;

  /** A crater this many times the map's error from where an arc may be is still tried. */
  private static final double ERROR_REACH = 8;

  private final LocalMap map;
  private final double mapError;
  private final List<MapModel> models;
  private final ModelChances chances;
  private final double density;
  private final double mappedShare;

  ArcMatcher(LocalMap map, double mapError, Map<String, Double> trial) {
    this.map = map;
    this.mapError = mapError;
    models = MapModel.all(trial);
    chances =
        new ModelChances(models.stream().mapToDouble(MapModel::chance).toArray(), MODEL_CHANGE);
    density = DENSITY.in(trial);
    mappedShare = MAPPED.in(trial);
  }

  /** Takes in an arc that was seen after so many metres of driving. */
  void update(Hypotheses hypotheses, FittedArc arc, double driven) {
    Vector2 point = new Vector2(arc.curve().x(), arc.curve().y());
    Gaussian2 expected = hypotheses.expected(driven, point);
    List<Crater> near =
        map.near(
            point.x() + expected.x(),
            point.y() + expected.y(),
            hypotheses.reach() + ERROR_REACH * mapError + 2);
    double arcs = frequency(arc, SMALLEST_RADIUS) + FALSE_ARCS;
    double mapped = mappedShare * arc.confidence();
    double unmatched =
        1 - mapped * frequency(arc, Math.max(SMALLEST_RADIUS, map.smallest())) / arcs;
    double scale = mapped / (density * arcs);
    double[] likelihoods = new double[chances.size()];
    Arrays.fill(likelihoods, unmatched);
    List<Match> matches = new ArrayList<>();
    for (Crater crater : near) {
      Gaussian2 correction = expected;
      double odds = 0;
      for (int i = 0; i < chances.size(); i++) {
        CraterAssociation own = CraterAssociation.of(arc, crater, models.get(i), mapError);
        if (own != null && chances.of(i) > 0) {
          odds += chances.of(i) * own.likelihood();
          correction = correction.mixed(own.correction(), chances.of(i) * own.likelihood() / odds);
          if (hypotheses.isSettled()) {
            likelihoods[i] +=
                scale * own.likelihood() * own.correction().minus(expected).densityAtZero();
          }
        }
      }
      if (odds > 0) {
        matches.add(new Match(LocalMap.number(crater), scale * odds, correction));
      }
    }
    hypotheses.measurePosition(driven, point, matches, unmatched);
    if (hypotheses.isSettled()) {
      chances.learn(likelihoods);
    }
  }

  /**
   * How often craters from some radius up give an arc with this bend, at a density of 1. The law of
   * r⁻³, the r of an arc's turn and the r² of a change to curvature cancel out, which leaves the
   * chance that the true curvature lies between 0 and that of the radius.
   */
  private static double frequency(FittedArc arc, double smallest) {
    double sigma = Math.sqrt(arc.covariance()[8]);
    double seen = arc.curve().curvature();
    return Gaussian2.tail(-seen / sigma) - Gaussian2.tail((1 / smallest - seen) / sigma);
  }
}
