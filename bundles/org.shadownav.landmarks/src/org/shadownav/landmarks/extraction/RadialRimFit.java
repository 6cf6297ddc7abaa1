package org.shadownav.landmarks.extraction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;
import org.shadownav.base.statistics.LeastSquares;
import org.shadownav.terrain.Terrain;

/** Looks along rays from a hollow of a DEM for a round rim, which would make it a crater. */
final class RadialRimFit {
  private static final int RAYS = 24;

  /** Samples for each radius of the guess, and the span in which the rim is sought. */
  private static final int PER_RADIUS = 16;

  private static final int NEAREST = 10;
  private static final int FARTHEST = 23;

  /** Samples to each side over which the bend of the ground is measured. */
  private static final int BEND = 3;

  /** Samples by which the crest on one ray may lie off that of all together. */
  private static final int SLACK = 3;

  private static final int SAMPLES = FARTHEST + BEND + SLACK + 2;
  private static final int ROUNDS = 5;

  /** Depth over diameter. Shallower hollows are common in rolling ground, and show no rim. */
  private static final double SHALLOWEST = 0.03;

  /** Cells of depth that are asked for on top of that, against a DEM's noise. */
  private static final double NOISE = 0.2;

  /** Beyond a rim the ground rises by less than this share of what its wall does. */
  private static final double FLANK = 0.35;

  /** The share of the depth by which the wall must rise on a ray, and the share of such rays. */
  private static final double WALL = 0.5;

  private static final double WALLED = 0.85;

  /** The most that the crest may stray from a circle, as a share of the radius. */
  private static final double ROUNDNESS = 0.11;

  /** A bowl is this much deeper at half its radius than a funnel, such as a laser spot leaves. */
  private static final double FULLNESS = 0.5;

  private final double step;

  /** By ray and sample, without the tilt of the ground. */
  private final double[][] heights = new double[RAYS][SAMPLES];

  private final double[] mean = new double[SAMPLES];
  private final List<Integer> known = new ArrayList<>();

  /** A crater, and how sharp its rim is. */
  record Found(Crater crater, double sharpness) {}

  private RadialRimFit(Terrain terrain, MapPoint centre, double radius) {

    step = radius / PER_RADIUS;
    LeastSquares plane = new LeastSquares(3);
    for (int ray = 0; ray < RAYS; ray++) {
      double cos = cos(ray);
      double sin = sin(ray);
      Arrays.setAll(
          heights[ray],
          i -> terrain.overview(centre.x() + i * step * cos, centre.y() + i * step * sin, step));
      if (Arrays.stream(heights[ray], 0, PER_RADIUS + BEND + 1).allMatch(Double::isFinite)) {
        known.add(ray);
        plane.add(new double[] {1, cos, sin}, heights[ray][PER_RADIUS], 1);
      }
    }
    double[] tilt = isKnown() ? plane.solve() : new double[3];
    for (int ray : known) {
      double[] line = heights[ray];
      double rise = (tilt[1] * cos(ray) + tilt[2] * sin(ray)) / PER_RADIUS;
      for (int i = 0; i < SAMPLES; i++) {
        line[i] = Double.isNaN(line[i]) ? line[i - 1] : line[i] - i * rise;
        mean[i] += line[i] / known.size();
      }
    }
  }

  /** Moves and sizes a guess until it lies on a rim. Empty if there is no crater. */
  static Optional<Found> of(Terrain terrain, MapPoint guess, double guessedRadius) {
    MapPoint centre = guess;
    double radius = guessedRadius;
    for (int round = 0; round < ROUNDS; round++) {
      RadialRimFit survey = new RadialRimFit(terrain, centre, radius);
      if (!survey.isKnown() || survey.depth() < SHALLOWEST * radius) {
        break;
      }
      double[] circle = survey.circle();
      centre = centre.plus(survey.step * circle[1], survey.step * circle[2]);
      radius = survey.step * circle[0];
      if (Math.abs(circle[0] - PER_RADIUS) + Math.hypot(circle[1], circle[2]) < 0.6) {
        return survey.judged(centre, radius, terrain.content().metres());
      }
    }
    return Optional.empty();
  }

  private static double cos(int ray) {
    return Math.cos(2 * Math.PI * ray / RAYS);
  }

  private static double sin(int ray) {
    return Math.sin(2 * Math.PI * ray / RAYS);
  }

  private boolean isKnown() {
    return known.size() >= 0.75 * RAYS;
  }

  private double depth() {
    return mean[PER_RADIUS] - Math.min(mean[0], mean[PER_RADIUS / 4]);
  }

  private static double bend(double[] line, int at) {
    return 2 * line[at] - line[at - BEND] - line[at + BEND];
  }

  /** Where a line bends down most between two samples, to a part of one. */
  private static double crest(double[] line, int from, int to) {
    int best = from;
    for (int i = from; i <= to; i++) {
      best = bend(line, i) > bend(line, best) ? i : best;
    }
    double before = bend(line, best - 1);
    double after = bend(line, best + 1);
    double peak = 2 * bend(line, best) - before - after;
    return best == from || best == to || peak <= 0 ? best : best + (after - before) / (2 * peak);
  }

  /** The radius and the shift of the centre, in samples, that fit the crests of the rays. */
  private double[] circle() {
    int common = (int) Math.round(crest(mean, NEAREST, FARTHEST));
    LeastSquares fit = new LeastSquares(3);
    for (int ray : known) {
      fit.add(
          new double[] {1, cos(ray), sin(ray)},
          crest(heights[ray], common - SLACK, common + SLACK),
          1);
    }
    return fit.solve();
  }

  /** The rise over the half radius inside the rim. */
  private static double wall(double[] line) {
    return line[PER_RADIUS] - line[PER_RADIUS / 2];
  }

  /** The rise over the half radius outside it. */
  private static double flank(double[] line) {
    return line[3 * PER_RADIUS / 2] - line[PER_RADIUS];
  }

  private Optional<Found> judged(MapPoint middle, double radius, double cell) {
    double depth = depth();
    double floor = mean[PER_RADIUS] - depth;
    int walled = 0;
    double[] strays = new double[known.size()];
    for (int i = 0; i < strays.length; i++) {
      double[] line = heights[known.get(i)];
      walled +=
          line[PER_RADIUS] - floor > WALL * depth
                  && wall(line) > depth / 5
                  && flank(line) < wall(line)
              ? 1
              : 0;
      strays[i] = Math.abs(crest(line, NEAREST, FARTHEST) / PER_RADIUS - 1);
    }
    Arrays.sort(strays);
    boolean crater =
        depth >= 2 * SHALLOWEST * radius + NOISE * cell
            && walled >= WALLED * known.size()
            && strays[strays.length / 2] <= ROUNDNESS
            && wall(mean) >= FULLNESS * depth
            && flank(mean) < FLANK * wall(mean);
    return crater
        ? Optional.of(
            new Found(
                new Crater(middle, 2 * radius, OptionalDouble.of(depth)),
                bend(mean, PER_RADIUS) / radius))
        : Optional.empty();
  }
}
