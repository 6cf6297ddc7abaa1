package org.shadownav.gis.vector;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.shadownav.api.Place;
import org.shadownav.base.InputException;
import org.shadownav.base.text.Text;
import org.shadownav.gis.vector.CoordinateInterpreter.Pair;

/**
 * A ring whose edges are straight in longitude and latitude, as RFC 7946 has them. Near a pole such
 * an edge is far from straight on the map, so it gets more corners.
 */
public final class GeographicRing {
  /** Metres by which a straight edge on the map may miss the true one. */
  private static final double TOLERANCE = 0.25;

  private static final int MOST_STEPS = 2000;
  private static final int MOST_CORNERS = 500_000;

  /**
   * Degrees. A box that seems wider, but not the full circle, was drawn across 180° and not cut.
   */
  private static final double WIDEST_BOX = 300;

  private GeographicRing() {}

  /** The corners of a ring, with as many more as its edges need. */
  public static List<Place> places(List<Pair> ring, ImportSummary summary) {
    boolean box = isBox(ring);
    List<Place> places = new ArrayList<>();
    for (int i = 0; i < ring.size(); i++) {
      Pair from = ring.get(i);
      Pair to = ring.get((i + 1) % ring.size());
      double east = eastwards(from, to, box, summary);
      double north = to.second() - from.second();
      // Over a small part of it, an edge bends away from its chord by about this much in all.
      double turn = Math.abs(Math.toRadians(east));
      double fromAxis =
          Math.cos(Math.toRadians(Math.min(Math.abs(from.second()), Math.abs(to.second()))));
      double bend =
          Place.MOON_RADIUS * turn * (fromAxis * turn + 2 * Math.abs(Math.toRadians(north))) / 8;
      int steps = (int) Math.max(1, Math.min(MOST_STEPS, Math.ceil(Math.sqrt(bend / TOLERANCE))));
      places.add(from.place());
      for (int step = 1; step < steps; step++) {
        places.add(
            new Place(
                from.second() + north * step / steps,
                Math.IEEEremainder(from.first() + east * step / steps, 360)));
      }
      if (places.size() > MOST_CORNERS) {
        throw new InputException(
            from.source(), "its edges need more than the limit of " + MOST_CORNERS + " corners");
      }
    }
    if (places.size() > ring.size()) {
      summary.describe("with edges that are straight in longitude and latitude");
    }
    return places;
  }

  private static double eastwards(Pair from, Pair to, boolean box, ImportSummary summary) {
    double east = to.first() - from.first();
    if (Math.abs(east) <= 180 || box && (Math.abs(east) <= WIDEST_BOX || Math.abs(east) > 359.9)) {
      return east;
    }
    if (box) {
      summary.describe(
          "a box from "
              + Text.plain(Math.max(from.first(), to.first()))
              + "° to "
              + Text.plain(Math.min(from.first(), to.first()))
              + "° as going the short way round");
    }
    return Math.IEEEremainder(east, 360);
  }

  /** Whether every edge of over 180° follows a parallel between two edges that follow meridians. */
  private static boolean isBox(List<Pair> ring) {
    List<Pair> corners = new ArrayList<>();
    for (Pair pair : ring) {
      if (corners.isEmpty() || !same(pair, corners.get(corners.size() - 1))) {
        corners.add(pair);
      }
    }
    if (corners.size() > 1 && same(corners.get(0), corners.get(corners.size() - 1))) {
      corners.remove(0);
    }
    int count = corners.size();
    IntFunction<Pair> at = i -> corners.get(Math.floorMod(i, count));
    return IntStream.range(0, count)
        .filter(i -> Math.abs(at.apply(i + 1).first() - at.apply(i).first()) > 180)
        .allMatch(
            i ->
                at.apply(i).second() == at.apply(i + 1).second()
                    && at.apply(i - 1).first() == at.apply(i).first()
                    && at.apply(i + 2).first() == at.apply(i + 1).first());
  }

  private static boolean same(Pair one, Pair other) {
    return one.first() == other.first() && one.second() == other.second();
  }
}
