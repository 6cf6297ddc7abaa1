package org.shadownav.report.chart;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * What a chart shows, whatever it is painted on: lanes one above another, on one horizontal axis.
 *
 * @param notes sentences above the lanes
 * @param cursor a place on the axis that is marked through every lane
 */
public record Chart(List<Note> notes, Axis across, List<Lane> lanes, OptionalDouble cursor) {
  /** A sentence, and whether it tells of something wrong. */
  public record Note(String text, boolean alarming) {}

  /**
   * Marks against one vertical axis. Each is painted over those before it, and has a key in the
   * legend if its style has a name.
   *
   * @param height pixels, where there is room; lanes share any other room in proportion
   */
  public record Lane(Axis up, int height, List<Mark> marks) {
    public Lane(Axis up, int height) {
      this(up, height, List.of());
    }

    public Lane with(Mark... more) {
      return with(List.of(more));
    }

    public Lane with(List<Mark> more) {
      return new Lane(up, height, Stream.concat(marks.stream(), more.stream()).toList());
    }
  }

  public static Chart of(Axis across, Lane... lanes) {
    return new Chart(List.of(), across, List.of(lanes), OptionalDouble.empty());
  }

  /** A sentence in the place of a chart. */
  public static Chart saying(String text) {
    return of(Axis.distance(1)).noting(text, false);
  }

  public Chart noting(String text, boolean alarming) {
    List<Note> more = Stream.concat(notes.stream(), Stream.of(new Note(text, alarming))).toList();
    return new Chart(more, across, lanes, cursor);
  }

  public Chart withCursor(OptionalDouble at) {
    return new Chart(notes, across, lanes, at);
  }
}
