package org.shadownav.planning.grid;

import java.util.BitSet;
import java.util.OptionalInt;
import org.shadownav.api.MapPoint;
import org.shadownav.base.text.Text;
import org.shadownav.terrain.Terrain;

/** Says what stands between two points, and what would open the way. */
public final class ObstructionFinder {
  private ObstructionFinder() {}

  /** The cause, as the rest of a sentence. The slope at the ends themselves is in degrees. */
  public static String between(
      TraversabilityGrid traversability,
      Terrain terrain,
      MapPoint from,
      MapPoint to,
      double atEnds,
      double limit) {
    OptionalInt crossing =
        bottleneck(traversability, traversability.cellAt(from), traversability.cellAt(to), true);
    if (crossing.isEmpty()) {
      return bottleneck(
                  traversability, traversability.cellAt(from), traversability.cellAt(to), false)
              .isPresent()
          ? traversability.keepOut.words() + " block the way, whatever the slope limit"
          : "unknown cells or the DEM's edge block the way, whatever the slope limit";
    }
    double steepest = Math.toDegrees(Math.atan(traversability.gradients[crossing.getAsInt()]));
    String opens =
        Text.format(
            "; a slope limit of %.1f° (--max-slope) would open it",
            Math.ceil(10 * (Math.max(steepest, atEnds) + 0.01)) / 10);
    return Text.format(
            "ground steeper than the slope limit of %s° blocks the way, and the gentlest crossing",
            Text.plain(limit))
        + (steepest >= atEnds
            ? " is steepest at "
                + Text.place(
                    terrain.projection().toPlace(traversability.centreOf(crossing.getAsInt())))
            : " is steepest at one of these places itself")
        + opens;
  }

  /** The steepest cell of the path that minimizes the greatest slope, by a priority flood. */
  private static OptionalInt bottleneck(
      TraversabilityGrid traversability, int first, int last, boolean withZones) {
    BitSet reached = withZones ? (BitSet) traversability.zoned.clone() : new BitSet();
    CellQueue frontier = new CellQueue();
    int highest = nearestKnown(traversability, first);
    int goal = nearestKnown(traversability, last);
    if (highest < 0) {
      return OptionalInt.empty();
    }
    frontier.add(highest, 0);
    reached.set(highest);
    while (!frontier.isEmpty()) {
      int cell = frontier.remove();
      highest = traversability.gradients[cell] > traversability.gradients[highest] ? cell : highest;
      if (cell == goal) {
        return OptionalInt.of(highest);
      }
      for (int next :
          new int[] {
            cell - 1, cell + 1, cell - traversability.columns, cell + traversability.columns
          }) {
        if (!reached.get(next) && !Float.isNaN(traversability.gradients[next])) {
          reached.set(next);
          frontier.add(next, traversability.gradients[next]);
        }
      }
    }
    return OptionalInt.empty();
  }

  private static int nearestKnown(TraversabilityGrid traversability, int cell) {
    return traversability.around(traversability.centreOf(cell)).stream()
        .filter(near -> !Float.isNaN(traversability.gradients[near]))
        .findFirst()
        .orElse(-1);
  }
}
