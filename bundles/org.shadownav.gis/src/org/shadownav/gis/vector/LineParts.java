package org.shadownav.gis.vector;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.shadownav.api.Place;

/** Joins the parts of a line, as formats cut one at 180° and tools keep one in pieces. */
public final class LineParts {
  /** Metres between two ends that meet. */
  private static final double MEETING = 1;

  /** Among more lines than this, only neighbours in the file are joined. */
  private static final int MOST_SEARCHED = 100;

  private LineParts() {}

  /** Whether the second line begins where the first ends. */
  public static boolean follow(List<Place> first, List<Place> second) {
    return first.get(first.size() - 1).distanceTo(second.get(0)) <= MEETING;
  }

  /** Whether a line encloses something: its ends meet, or nearly so for its length. */
  public static boolean isClosed(List<Place> line) {
    double length =
        IntStream.range(1, line.size())
            .mapToDouble(i -> line.get(i - 1).distanceTo(line.get(i)))
            .sum();
    return line.size() > 3 && line.get(0).distanceTo(line.get(line.size() - 1)) <= length / 50;
  }

  /** Parts that meet become one line, whichever order and direction they are stored in. */
  public static List<List<Place>> joined(List<List<Place>> parts, ImportSummary summary) {
    List<List<Place>> lines = new ArrayList<>();
    for (List<Place> part : parts) {
      if (!lines.isEmpty() && follow(lines.get(lines.size() - 1), part)) {
        lines.get(lines.size() - 1).addAll(part.subList(1, part.size()));
      } else {
        lines.add(new ArrayList<>(part));
      }
    }
    for (int i = 0; i < lines.size() && lines.size() <= MOST_SEARCHED; i++) {
      while (extend(lines, i)) {
        summary.describe("with parts reordered or reversed to meet");
      }
    }
    return lines;
  }

  /**
   * Adds a later line to an end of this one, if no third meets them there and they make no loop.
   */
  private static boolean extend(List<List<Place>> lines, int index) {
    List<Place> line = lines.get(index);
    for (boolean atStart : List.of(false, true)) {
      List<Place> own = atStart ? reversed(line) : line;
      int[] meeting =
          IntStream.range(0, lines.size())
              .filter(i -> i != index && (follow(own, lines.get(i)) || ends(own, lines.get(i))))
              .toArray();
      if (meeting.length == 1 && meeting[0] > index) {
        List<Place> other = lines.get(meeting[0]);
        List<Place> next = follow(own, other) ? other : reversed(other);
        if (!follow(next, own)) {
          List<Place> both = new ArrayList<>(own);
          both.addAll(next.subList(1, next.size()));
          lines.set(index, atStart ? reversed(both) : both);
          lines.remove(meeting[0]);
          return true;
        }
      }
    }
    return false;
  }

  private static boolean ends(List<Place> first, List<Place> second) {
    return follow(first, second.subList(second.size() - 1, second.size()));
  }

  private static List<Place> reversed(List<Place> line) {
    List<Place> back = new ArrayList<>(line);
    Collections.reverse(back);
    return back;
  }
}
