package org.shadownav.camera.tracking;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;
import org.shadownav.base.text.Text;

/** The motion that the pictures of two rows of a list of frames show. */
record MeasuredStep(List<FrameList.Entry> entries, int from, int to, VisualOdometry.Motion seen) {
  /** The turn between two rows, with their headings read in some way. */
  static double turn(FrameList.Entry from, FrameList.Entry to, DoubleUnaryOperator read) {
    return Math.IEEEremainder(
        read.applyAsDouble(to.heading()) - read.applyAsDouble(from.heading()), 360);
  }

  double turn(DoubleUnaryOperator read) {
    return turn(entries.get(from), entries.get(to), read);
  }

  /** The sum of its rows' odometry, as read in some way, along the rover's axes at its end. */
  Offset stated(IntFunction<Offset> read) {
    MapPoint end = new MapPoint(0, 0);
    for (int row = from + 1; row <= to; row++) {
      end = read.apply(row).from(end, entries.get(row).heading());
    }
    return Offset.of(end.x(), end.y(), entries.get(to).heading());
  }

  /** The metres that were seen. */
  double length() {
    return seen.step().length();
  }

  /** A warning that begins with its place. */
  String fault(String format, Object... values) {
    return entries.get(to).place() + ": " + Text.format(format, values);
  }
}
