package org.shadownav.planning;

import java.util.BitSet;
import java.util.OptionalInt;
import org.shadownav.api.MapPoint;
import org.shadownav.base.Text;
import org.shadownav.terrain.Terrain;

/** Says what stands between two points, and what would open the way. */
final class Obstruction {
  private Obstruction() {}

  /** The cause, as the rest of a sentence. The slope at the ends themselves is in degrees. */
  static String between(
      Board board, Terrain terrain, MapPoint from, MapPoint to, double atEnds, double limit) {
    OptionalInt pass = lowestPass(board, board.cellAt(from), board.cellAt(to), true);
    if (pass.isEmpty()) {
      return lowestPass(board, board.cellAt(from), board.cellAt(to), false).isPresent()
          ? "keep-out zones block the way, whatever the slope limit"
          : "unknown cells or the DEM's edge block the way, whatever the slope limit";
    }
    double steepest = Math.toDegrees(Math.atan(board.gradients[pass.getAsInt()]));
    String opens =
        Text.format(
            "; a slope limit of %.1f° (--max-slope) would open it",
            Math.ceil(10 * (Math.max(steepest, atEnds) + 0.01)) / 10);
    return Text.format(
            "ground steeper than the slope limit of %s° blocks the way, and the gentlest crossing",
            Text.plain(limit))
        + (steepest >= atEnds
            ? " is steepest at "
                + Text.place(terrain.projection().toPlace(board.centreOf(pass.getAsInt())))
            : " is steepest at one of these places itself")
        + opens;
  }

  /** The steepest cell of the way whose steepest cell is gentlest: a flood that rises. */
  private static OptionalInt lowestPass(Board board, int first, int last, boolean withZones) {
    BitSet reached = withZones ? (BitSet) board.zoned.clone() : new BitSet();
    Heap shore = new Heap();
    int highest = nearestKnown(board, first);
    int goal = nearestKnown(board, last);
    if (highest < 0) {
      return OptionalInt.empty();
    }
    shore.add(highest, 0);
    reached.set(highest);
    while (!shore.isEmpty()) {
      int cell = shore.remove();
      highest = board.gradients[cell] > board.gradients[highest] ? cell : highest;
      if (cell == goal) {
        return OptionalInt.of(highest);
      }
      for (int next : new int[] {cell - 1, cell + 1, cell - board.columns, cell + board.columns}) {
        if (!reached.get(next) && !Float.isNaN(board.gradients[next])) {
          reached.set(next);
          shore.add(next, board.gradients[next]);
        }
      }
    }
    return OptionalInt.empty();
  }

  private static int nearestKnown(Board board, int cell) {
    return board.around(board.centreOf(cell)).stream()
        .filter(near -> !Float.isNaN(board.gradients[near]))
        .findFirst()
        .orElse(-1);
  }
}
