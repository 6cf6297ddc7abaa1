package org.shadownav.imagery;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shadownav.api.Crater;
import org.shadownav.api.FoundCrater;
import org.shadownav.api.MapPoint;
import org.shadownav.base.statistics.Percentiles;
import org.shadownav.landmarks.CraterCatalogue;

/**
 * How two sets of craters disagree where both cover the ground.
 *
 * @param offset metres that bring the second set on to the first
 * @param scatter the standard deviation of one set's places on each axis, once the offset is out
 * @param pairs the craters that both have
 */
record Overlap(MapPoint offset, double scatter, int pairs) {
  /** Metres. A picture may lie 30 m from its true place, so two may be twice that apart. */
  private static final double REACH = 80;

  private static final double CONFIDENT = 0.6;
  private static final int MOST_VOTERS = 400;
  private static final int LEAST_PAIRS = 8;

  /** The best offset needs so many times the votes of the best that is unlike it. */
  private static final double CLEAR_LEAD = 1.6;

  /**
   * Each pair of craters of one size votes for its offset. Empty if no offset stands out.
   *
   * @param second those that lie where the first set could have them
   * @param tolerance metres by which two records of a crater may differ
   */
  static Optional<Overlap> of(CraterCatalogue first, List<FoundCrater> second, double tolerance) {
    List<Crater> voters =
        second.stream()
            .filter(found -> found.confidence() >= CONFIDENT)
            .map(FoundCrater::crater)
            .filter(crater -> crater.diameter() < 20 * tolerance)
            .sorted(Comparator.comparingDouble(crater -> -crater.diameter()))
            .limit(MOST_VOTERS)
            .toList();
    List<MapPoint> offsets = new ArrayList<>();
    for (Crater crater : voters) {
      for (Crater other : first.near(crater.centre(), REACH + crater.diameter())) {
        if (Math.abs(Math.log(other.diameter() / crater.diameter())) < 0.25
            && other.centre().distanceTo(crater.centre()) < REACH) {
          offsets.add(other.centre().plus(-crater.centre().x(), -crater.centre().y()));
        }
      }
    }
    int[] votes =
        offsets.stream().mapToInt(one -> around(offsets, one, tolerance).size()).toArray();
    Optional<Integer> best =
        IntStream.range(0, votes.length).boxed().max(Comparator.comparingInt(i -> votes[i]));
    if (best.isEmpty() || votes[best.get()] < LEAST_PAIRS) {
      return Optional.empty();
    }
    MapPoint peak = offsets.get(best.get());
    int rival =
        IntStream.range(0, votes.length)
            .filter(i -> offsets.get(i).distanceTo(peak) > 4 * tolerance)
            .map(i -> votes[i])
            .max()
            .orElse(0);
    if (votes[best.get()] < CLEAR_LEAD * rival) {
      return Optional.empty();
    }
    List<MapPoint> agreed = around(offsets, peak, 3 * tolerance);
    MapPoint offset =
        new MapPoint(
            Percentiles.of(agreed, MapPoint::x).median(),
            Percentiles.of(agreed, MapPoint::y).median());
    // The median of a Rayleigh distribution is 1.177 sigma, and each set has half of the variance.
    double scatter = Percentiles.of(agreed, offset::distanceTo).median() / 1.177 / Math.sqrt(2);
    return Optional.of(new Overlap(offset, scatter, agreed.size()));
  }

  private static List<MapPoint> around(List<MapPoint> offsets, MapPoint centre, double radius) {
    return offsets.stream().filter(other -> other.distanceTo(centre) <= radius).toList();
  }
}
