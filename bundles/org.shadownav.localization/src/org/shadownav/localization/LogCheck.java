package org.shadownav.localization;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.api.Frame;
import org.shadownav.base.text.Text;

/** Finds what no rover can have measured, in a drive's frames taken by themselves. */
public final class LogCheck {
  /** Metres a second, which is thrice what Apollo's rover reached. */
  private static final double FASTEST = 15;

  private final List<Frame> frames;
  private final List<DriveLog.Extras> extras;
  private final IntFunction<String> place;

  private LogCheck(List<Frame> frames, List<DriveLog.Extras> extras, IntFunction<String> place) {
    this.frames = frames;
    this.extras = extras;
    this.place = place;
  }

  /**
   * A warning for the first fault of each kind.
   *
   * @param place where a frame stands in its file, by its index
   */
  public static List<String> faults(
      List<Frame> frames, List<DriveLog.Extras> extras, IntFunction<String> place) {
    LogCheck check = new LogCheck(frames, extras, place);
    return Stream.of(
            check.first(
                check::isFiller,
                i ->
                    "the heading is "
                        + Text.plain(frames.get(i).heading())
                        + "; expected degrees, and no number that stands for a missing one"),
            check.first(
                i -> check.seconds(i) < 0,
                i ->
                    "its time is before that of the frame before. The likeliest cause is frames"
                        + " that are repeated or out of order, and they are driven as they stand"),
            check.first(
                check::isRepeat,
                i ->
                    "it repeats the frame before, with its time and its step, which is driven"
                        + " twice"),
            check.speed())
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<String> first(IntPredicate isFault, IntFunction<String> cause) {
    int[] found = IntStream.range(0, frames.size()).filter(isFault).toArray();
    return IntStream.of(found)
        .mapToObj(
            i ->
                place.apply(i)
                    + ": "
                    + cause.apply(i)
                    + (found.length > 1 ? " (" + found.length + " frames are so)" : ""))
        .findFirst();
  }

  /** A heading that is counted on past a full turn does not leap there. */
  private boolean isFiller(int index) {
    double heading = frames.get(index).heading();
    double beside = frames.get(index > 0 ? index - 1 : Math.min(1, frames.size() - 1)).heading();
    return Math.abs(heading) > 360 && Math.abs(heading - beside) > 360;
  }

  /** Since the frame before; NaN if that is unknown. */
  private double seconds(int index) {
    return index == 0
        ? Double.NaN
        : extras
            .get(index - 1)
            .time()
            .flatMap(
                before ->
                    extras
                        .get(index)
                        .time()
                        .map(now -> Duration.between(before, now).toMillis() / 1e3))
            .orElse(Double.NaN);
  }

  /** Steps with no picture may well be alike, within the second that a coarse clock shows. */
  private boolean isRepeat(int index) {
    Frame frame = frames.get(index);
    return seconds(index) == 0
        && frame.odometry().length() > 0
        && !frame.edges().isEmpty()
        && frame.equals(frames.get(index - 1));
  }

  private Optional<String> speed() {
    int[] timed = IntStream.range(0, frames.size()).filter(i -> seconds(i) >= 0).toArray();
    double metres = IntStream.of(timed).mapToDouble(i -> frames.get(i).odometry().length()).sum();
    double seconds = IntStream.of(timed).mapToDouble(this::seconds).sum();
    return Optional.of(
            Text.format(
                "%s: from here on, the rover drives %s in %s s. The likeliest cause is times that"
                    + " count days, or odometry in another unit than metres",
                place.apply(0), Text.distance(metres), Text.plain(seconds, 3)))
        .filter(any -> metres > 1 && metres > FASTEST * seconds);
  }
}
