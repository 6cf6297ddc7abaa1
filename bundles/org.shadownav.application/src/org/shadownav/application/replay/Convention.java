package org.shadownav.application.replay;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.shadownav.api.Frame;
import org.shadownav.api.Offset;
import org.shadownav.localization.DriveLog;
import org.shadownav.localization.integrity.Condition;
import org.shadownav.localization.integrity.Health;
import org.shadownav.simulation.drive.Replay;

/** A way in which other software writes a frame, with how to turn that into ours. */
enum Convention {
  FROM_EAST(
      "headings run counter-clockwise from +x, as a yaw does",
      frame -> headed(frame, 90 - frame.heading())),
  COUNTER_CLOCKWISE(
      "headings run counter-clockwise from +y", frame -> headed(frame, -frame.heading())),
  CLOCKWISE_FROM_EAST(
      "headings run clockwise from +x", frame -> headed(frame, 90 + frame.heading())),
  REVERSED("headings point backwards", frame -> headed(frame, 180 + frame.heading())),
  RADIANS("headings are in radians", frame -> headed(frame, Math.toDegrees(frame.heading()))),
  YAW_RADIANS(
      "headings are radians counter-clockwise from +x, as a yaw is",
      frame -> headed(frame, 90 - Math.toDegrees(frame.heading()))),
  SWAPPED(
      "odometry has the forward step second",
      frame -> stepped(frame, new Offset(frame.odometry().left(), frame.odometry().forward()))),
  BACKWARDS("odometry has the opposite sign", frame -> scaled(frame, -1)),
  MAP_AXES(
      "odometry is along the map's x and y",
      frame ->
          stepped(
              frame,
              Offset.of(frame.odometry().forward(), frame.odometry().left(), frame.heading()))),
  FEET("odometry is in feet", frame -> scaled(frame, 0.3048)),
  CENTIMETRES("odometry is in centimetres", frame -> scaled(frame, 0.01)),
  MILLIMETRES("odometry is in millimetres", frame -> scaled(frame, 0.001)),
  MIRRORED("second numbers of odometry and edges count to the right", Convention::mirrored);

  /**
   * The logarithm of the odds from which a log fits its map, and from which another reading wins.
   */
  private static final double FITS = 8;

  /** The part of a log that is tried. */
  private static final double METRES = 1000;

  private static final int FRAMES = 1500;

  private final String words;
  private final UnaryOperator<Frame> corrected;

  Convention(String words, UnaryOperator<Frame> corrected) {
    this.words = words;
    this.corrected = corrected;
  }

  /**
   * If a replay finds little support for the map, and one under another convention finds much more,
   * this says so in a sentence.
   */
  static Optional<String> suspected(
      DriveLog log, Replay given, Function<DriveLog, Replay> replays) {
    Health last = given.last().health();
    boolean doubtful =
        given.shareOf(step -> step.health().condition() == Condition.CONTRADICTED) > 0.25;
    if (last.support() == 0 || last.support() >= FITS && !doubtful) {
      return Optional.empty();
    }
    Optional<Convention> best = Optional.empty();
    double most = 0;
    DriveLog first = log.beginning(Double.MAX_VALUE, FRAMES);
    for (Convention other : Stream.of(values()).filter(any -> any.isPlausible(log)).toList()) {

      DriveLog tried =
          new DriveLog(
                  log.prior(),
                  first.frames().stream().map(other.corrected).toList(),
                  first.extras())
              .beginning(METRES, FRAMES);
      double before = given.steps().get(tried.frames().size() - 1).health().support();
      double lead = replays.apply(tried).last().health().support() - Math.max(0, before);
      if (lead > Math.max(FITS, most)) {
        most = lead;
        best = Optional.of(other);
      }
    }
    return best.map(
        other ->
            "the log fits the map far better if its "
                + other.words
                + "; expected headings in degrees clockwise from +y, and metres forward and to the"
                + " left");
  }

  /**
   * Angles and steps of the usual size are in no other unit. A wrong one could fit a map by chance.
   */
  private boolean isPlausible(DriveLog log) {
    double step = log.length() / log.frames().size();
    return switch (this) {
      case RADIANS, YAW_RADIANS ->
          log.frames().stream().allMatch(frame -> Math.abs(frame.heading()) < 4 * Math.PI);
      case CENTIMETRES -> step > 10;
      case MILLIMETRES -> step > 100;
      default -> true;
    };
  }

  private static Frame headed(Frame frame, double heading) {
    return with(frame, frame.odometry(), heading, frame.edges());
  }

  private static Frame stepped(Frame frame, Offset odometry) {
    return with(frame, odometry, frame.heading(), frame.edges());
  }

  private static Frame scaled(Frame frame, double factor) {
    return stepped(
        frame, new Offset(factor * frame.odometry().forward(), factor * frame.odometry().left()));
  }

  private static Frame mirrored(Frame frame) {
    UnaryOperator<Offset> mirror = offset -> new Offset(offset.forward(), -offset.left());
    return with(
        frame,
        mirror.apply(frame.odometry()),
        frame.heading(),
        frame.edges().stream().map(mirror).toList());
  }

  private static Frame with(Frame frame, Offset odometry, double heading, List<Offset> edges) {
    return new Frame(
        odometry,
        heading,
        edges,
        frame.confidences(),
        frame.pictured(),
        frame.tilt(),
        frame.odometryError());
  }
}
