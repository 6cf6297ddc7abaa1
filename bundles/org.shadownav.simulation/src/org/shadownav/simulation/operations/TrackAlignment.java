package org.shadownav.simulation.operations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.shadownav.api.MapPoint;
import org.shadownav.mission.route.Course;

/**
 * Finds how far along a route each point of a track is, by Viterbi's algorithm. The nearest point
 * would not do, since a route may cross itself or return on its own track.
 */
final class TrackAlignment {
  /** The most samples of the route and of the track, and the least metres between two. */
  private static final int MOST_SAMPLES = 1500;

  private static final double LEAST_SPACING = 2;

  /**
   * Against a metre off the route: the cost of a metre of progress that was not driven, or the
   * reverse.
   */
  private static final double MISMATCH = 0.5;

  /** The same for each metre from the start at which the track begins. */
  private static final double LATE_START = 0.02;

  /** Metres off the route beyond which all places are alike. */
  private static final double FARTHEST = 200;

  private TrackAlignment() {}

  /** Metres along the course, for each point. */
  static double[] along(Course course, List<MapPoint> track) {
    int count = (int) Math.min(MOST_SAMPLES, Math.ceil(course.length() / LEAST_SPACING)) + 1;
    double spacing = course.length() / (count - 1);
    List<MapPoint> samples =
        IntStream.range(0, count).mapToObj(i -> course.pointAt(i * spacing)).toList();
    List<Integer> kept = thinned(track, 2 * spacing);
    int[][] origins = new int[kept.size()][];
    double[] costs = IntStream.range(0, count).mapToDouble(i -> LATE_START * i * spacing).toArray();
    for (int k = 0; k < kept.size(); k++) {
      MapPoint point = track.get(kept.get(k));
      int moved =
          (int) Math.round(point.distanceTo(track.get(kept.get(Math.max(0, k - 1)))) / spacing);
      origins[k] = advance(costs, moved, MISMATCH * spacing);
      for (int i = 0; i < count; i++) {
        costs[i] += Math.min(FARTHEST, samples.get(i).distanceTo(point));
      }
    }
    int sample =
        IntStream.range(0, count)
            .boxed()
            .min(Comparator.comparingDouble(i -> costs[i]))
            .orElseThrow();
    double[] along = new double[track.size()];
    for (int k = kept.size() - 1; k >= 0; k--) {
      int earlier = origins[k][sample];
      int first = k == 0 ? -1 : kept.get(k - 1);
      for (int i = first + 1; i <= kept.get(k); i++) {
        double share = (i - first) / (double) (kept.get(k) - first);
        along[i] =
            nearest(
                course, track.get(i), spacing * (earlier + share * (sample - earlier)), spacing);
      }
      sample = earlier;
    }
    return along;
  }

  /** The numbers of some points that are at least so far apart, with the first and the last. */
  private static List<Integer> thinned(List<MapPoint> track, double least) {
    double length =
        IntStream.range(1, track.size())
            .mapToDouble(i -> track.get(i).distanceTo(track.get(i - 1)))
            .sum();
    double apart = Math.max(least, length / MOST_SAMPLES);
    List<Integer> kept = new ArrayList<>(List.of(0));
    for (int i = 1; i < track.size(); i++) {
      if (i == track.size() - 1
          || track.get(i).distanceTo(track.get(kept.get(kept.size() - 1))) >= apart) {
        kept.add(i);
      }
    }
    return kept;
  }

  /**
   * Moves the costs on by so many samples, or by any other number at a price, and gives where each
   * came from.
   */
  private static int[] advance(double[] costs, int moved, double price) {
    int count = costs.length;
    double[] before = costs.clone();
    int[] origins = new int[count];
    Arrays.fill(costs, Double.POSITIVE_INFINITY);
    for (int i = 0; i < count; i++) {
      int reached = Math.min(count - 1, i + moved);
      double cost = before[i] + price * (i + moved - reached);
      origins[reached] = cost < costs[reached] ? i : origins[reached];
      costs[reached] = Math.min(cost, costs[reached]);
    }
    for (int step = 1; step < 2 * count - 1; step++) {
      int to = step < count ? step : 2 * count - 2 - step;
      int from = step < count ? to - 1 : to + 1;
      if (costs[from] + price < costs[to]) {
        costs[to] = costs[from] + price;
        origins[to] = origins[from];
      }
    }
    return origins;
  }

  /**
   * The nearest place of the course, to a fiftieth of a sample, within a sample or so of a guess.
   */
  private static double nearest(Course course, MapPoint point, double guess, double spacing) {
    double best = guess;
    for (double step = spacing; step > spacing / 50; step /= 2) {
      best =
          DoubleStream.of(best, Math.max(0, best - step), Math.min(course.length(), best + step))
              .boxed()
              .min(Comparator.comparingDouble(at -> course.pointAt(at).distanceTo(point)))
              .orElseThrow();
    }
    return best;
  }
}
