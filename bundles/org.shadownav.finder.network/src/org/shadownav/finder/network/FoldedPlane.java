package org.shadownav.finder.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * A turned tile, cut up and laid out again without the blank corners around it. Under a diagonal
 * light those are half of the plane, and the network takes as long over them as over the ground.
 *
 * <p>Copies of the tile cover the plane like bricks, with a gap between them. A rectangle that is
 * as wide as the period along the rows, and as high as the step from one copy to the next, then
 * holds each pixel of the tile exactly once.
 */
final class FoldedPlane {
  /** Blank pixels between the copies, and the pixels that are repeated around the rectangle. */
  private static final int GAP = 32;

  private static final int MARGIN = 32;

  /** Folding is not worth its cuts unless it leaves at most this share of the pixels. */
  private static final double WORTHWHILE = 0.85;

  private final Plane source;
  private final int period;
  private final int stepRight;
  private final int stepDown;

  /**
   * For a plane that holds a turned tile, whose width and height are in the plane's pixels.
   *
   * @param angle as for {@link Plane#turned}
   */
  FoldedPlane(Plane source, double angle, double width, double height) {
    this.source = source;
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    boolean steep = Math.abs(sin) > Math.abs(cos);
    double right = steep ? (width + GAP) * cos : (height + GAP) * sin;
    double down = steep ? -(width + GAP) * sin : (height + GAP) * cos;
    period = (int) Math.abs(steep ? (height + GAP) / sin : (width + GAP) / cos);
    stepRight = (int) (right * Math.signum(down));
    stepDown = (int) Math.abs(down);
  }

  /** What a search finds in the source, in the source's pixels. */
  List<Candidate> search(Function<Plane, List<Candidate>> search) {
    int width = period + 2 * MARGIN;
    int height = stepDown + 2 * MARGIN;
    if (width * height > WORTHWHILE * source.values().length) {
      return search.apply(source);
    }
    float[] values = new float[width * height];
    Arrays.fill(values, Float.NaN);
    List<Offset> copies = copies(width, height);
    copies.forEach(offset -> copy(offset, values, width));
    return search.apply(new Plane(width, height, values)).stream()
        .filter(found -> found.x() >= MARGIN && found.x() < MARGIN + period)
        .filter(found -> found.y() >= MARGIN && found.y() < MARGIN + stepDown)
        .flatMap(
            found ->
                copies.stream()
                    .map(offset -> found.moved(offset.right(), offset.down()))
                    .filter(moved -> source.isKnown(moved.x(), moved.y())))
        .toList();
  }

  /** From a pixel of the rectangle to the source's pixel that one copy puts there. */
  private record Offset(int right, int down) {}

  private List<Offset> copies(int width, int height) {
    List<Offset> copies = new ArrayList<>();
    for (int step = -height / stepDown; step * stepDown - MARGIN < source.height(); step++) {
      int first = Math.floorMod(step * stepRight - MARGIN + width, period) - width;
      for (int right = first; right < source.width(); right += period) {
        copies.add(new Offset(right, step * stepDown - MARGIN));
      }
    }
    return copies;
  }

  private void copy(Offset offset, float[] values, int width) {
    int rows = Math.min(values.length / width, source.height() - offset.down());
    int columns = Math.min(width, source.width() - offset.right());
    for (int row = Math.max(0, -offset.down()); row < rows; row++) {
      int from = (row + offset.down()) * source.width() + offset.right();
      for (int column = Math.max(0, -offset.right()); column < columns; column++) {
        float value = source.values()[from + column];
        if (!Float.isNaN(value)) {
          values[row * width + column] = value;
        }
      }
    }
  }
}
