package org.shadownav.camera.tracking;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;
import org.shadownav.base.text.Text;

/**
 * Holds the motion that a list of frames states against the motion that its pictures show. A fault
 * is named where another reading of the list fits the pictures far better. Slip is none: wheels
 * that state more than the rover drove fit no other reading.
 */
final class MotionCheck {
  /** Metres and degrees (rms) within which the list and its pictures agree. */
  private static final double NEAR = 0.08;

  private static final double ALIGNED = 0.7;

  /** Degrees in one step by which no sensor of heading errs. */
  private static final double ASTRAY = 10;

  /** Another reading must leave no more than this share of the disagreement. */
  private static final double BETTER = 0.4;

  private static final int MOST_ROWS_NAMED = 3;
  private static final Pattern LAST_NUMBER = Pattern.compile("(\\d{1,19})\\D*$");

  /** Degrees between a stated step and the one that is seen, which sideways slip does not reach. */
  private static final double ASKEW = 25;

  /**
   * @param fit the share of a step's length within which this reading must fit by itself
   */
  private record Reading<T>(String cause, T read, double fit) {
    Reading(String cause, T read) {
      this(cause, read, 0.3);
    }
  }

  private static final List<Reading<DoubleUnaryOperator>> HEADINGS =
      List.of(
          new Reading<>(
              "headings that count anticlockwise; expected degrees clockwise from the map's +y"
                  + " axis",
              heading -> -heading),
          new Reading<>("headings in radians; if so, name the column heading_rad", Math::toDegrees),
          new Reading<>(
              "headings in radians that count anticlockwise, as a yaw does; expected degrees"
                  + " clockwise from the map's +y axis",
              heading -> -Math.toDegrees(heading)));

  /** Between two rows that have pictures; with no motion if none could be measured. */
  private record Step(int from, int to, Optional<VisualOdometry.Motion> seen) {
    Offset step() {
      return seen.orElseThrow().step();
    }
  }

  private final List<FrameList.Entry> entries;
  private final List<Step> steps = new ArrayList<>();

  MotionCheck(List<FrameList.Entry> entries) {
    this.entries = entries;
  }

  /** The turn between two rows as stated, and then as each other convention would give it. */
  double[] turns(int from, int to) {
    return Stream.concat(
            Stream.of(DoubleUnaryOperator.identity()), HEADINGS.stream().map(Reading::read))
        .mapToDouble(read -> turn(from, to, read))
        .toArray();
  }

  private double turn(int from, int to, DoubleUnaryOperator read) {
    return Math.IEEEremainder(
        read.applyAsDouble(entries.get(to).heading())
            - read.applyAsDouble(entries.get(from).heading()),
        360);
  }

  void add(int from, int to, Optional<VisualOdometry.Motion> seen) {
    steps.add(new Step(from, to, seen));
  }

  /** The share of the stated odometry that the pictures do not show; empty with none to compare. */
  OptionalDouble slip() {
    List<Step> measured = comparable();
    double stated =
        measured.stream().mapToDouble(step -> stated(step, this::odometry).length()).sum();
    return stated > 1
        ? OptionalDouble.of(
            1 - measured.stream().mapToDouble(step -> step.step().length()).sum() / stated)
        : OptionalDouble.empty();
  }

  /** Warnings, each of which begins with its place. */
  List<String> faults() {
    return Stream.of(order(), repeats(), headings(), lengths())
        .flatMap(faults -> faults.limit(MOST_ROWS_NAMED))
        .toList();
  }

  private Stream<String> order() {
    return steps.stream()
        .filter(
            step ->
                number(step.to()) < number(step.from())
                    && step.seen().filter(seen -> seen.step().forward() > -NEAR).isEmpty())
        .limit(1)
        .map(
            step ->
                place(step)
                    + "its pictures do not follow from those before, and have a lower number. The"
                    + " likeliest cause is rows out of order, as when they are sorted as text; sort"
                    + " them, or add a column time");
  }

  private double number(int row) {
    Matcher digits =
        LAST_NUMBER.matcher(
            String.valueOf(entries.get(row).pictures().orElseThrow().left().getFileName())
                .replaceFirst("\\.[^.]*$", ""));
    return digits.find() ? Double.parseDouble(digits.group(1)) : Double.NaN;
  }

  private boolean isRepeat(Step step) {
    return entries.get(step.from()).pictures().equals(entries.get(step.to()).pictures());
  }

  private Stream<String> repeats() {
    return steps.stream()
        .filter(step -> isRepeat(step) && odometry(step.to()).length() > NEAR)
        .map(
            step ->
                place(step)
                    + Text.format(
                        "it states a step of %.2f m, but has the pictures of the row before. The"
                            + " likeliest cause is a row written twice",
                        odometry(step.to()).length()));
  }

  private Stream<String> headings() {
    List<Step> measured = steps.stream().filter(step -> step.seen().isPresent()).toList();
    ToDoubleBiFunction<Step, DoubleUnaryOperator> miss =
        (step, read) ->
            Math.IEEEremainder(
                turn(step.from(), step.to(), read) - step.seen().orElseThrow().turn(), 360);
    DoubleUnaryOperator stated = DoubleUnaryOperator.identity();
    return likeliest(measured, HEADINGS, stated, miss, ALIGNED)
        .map(
            cause ->
                Stream.of(
                    place(measured.get(0))
                        + Text.format(
                            "from here on, the turns differ from those that the pictures show by"
                                + " %.1f° a step. The likeliest cause is %s",
                            rms(measured, stated, miss), cause)))
        .orElseGet(
            () ->
                measured.stream()
                    .filter(step -> Math.abs(miss.applyAsDouble(step, stated)) > ASTRAY)
                    .map(
                        step ->
                            place(step)
                                + Text.format(
                                    "it turns by %.0f°, but the pictures show %.0f°; check its"
                                        + " heading",
                                    turn(step.from(), step.to(), stated),
                                    step.seen().orElseThrow().turn())));
  }

  private Stream<String> lengths() {
    List<Step> measured = comparable();
    ToDoubleBiFunction<Step, IntFunction<Offset>> miss =
        (step, read) -> {
          Offset stated = stated(step, read);
          return Math.hypot(
              stated.forward() - step.step().forward(), stated.left() - step.step().left());
        };
    IntFunction<Offset> stated = this::odometry;
    double length = rms(measured, stated, (step, any) -> step.step().length());
    // A reading must also fit by itself, or any small unit would explain wheels that spin.
    return likeliest(
            measured,
            odometryReadings().stream()
                .filter(other -> rms(measured, other.read(), miss) < other.fit() * length)
                .toList(),
            stated,
            miss,
            NEAR)
        .map(
            cause ->
                Stream.of(
                    place(measured.get(0))
                        + Text.format(
                            "from here on, the odometry differs from the motion that the pictures"
                                + " show by %.2f m a step. The likeliest cause is %s",
                            rms(measured, stated, miss), cause)))
        .orElseGet(() -> Stream.concat(askew(measured), unexplained(measured, length)));
  }

  /** A warning if most steps go another way than stated. */
  private Stream<String> askew(List<Step> measured) {
    double[] angles =
        measured.stream()
            .filter(
                step ->
                    Math.min(step.step().length(), stated(step, this::odometry).length())
                        > 3 * NEAR)
            .mapToDouble(
                step ->
                    Math.abs(
                        Math.IEEEremainder(
                            bearing(step.step()) - bearing(stated(step, this::odometry)), 360)))
            .sorted()
            .toArray();
    return angles.length < 2 || angles[(angles.length - 1) / 2] <= ASKEW
        ? Stream.of()
        : Stream.of(
            place(measured.get(0))
                + Text.format(
                    "from here on, the steps go %.0f° aside from those that the pictures show. The"
                        + " likeliest cause is odometry along other axes than forward and left, or"
                        + " cameras that do not look ahead",
                    angles[angles.length / 2]));
  }

  private static double bearing(Offset step) {
    return Math.toDegrees(Math.atan2(step.left(), step.forward()));
  }

  /** Steps that slip cannot explain: far longer than stated, or all of them a tenth as long. */
  private Stream<String> unexplained(List<Step> measured, double length) {
    boolean scaled =
        length > 2 * NEAR
            && measured.stream()
                .allMatch(step -> stated(step, this::odometry).length() > 8 * step.step().length());
    return measured.stream()
        .filter(
            step ->
                scaled
                    || step.step().length()
                        > 1.35 * stated(step, this::odometry).length() + 2 * NEAR)
        .map(
            step ->
                place(step)
                    + Text.format(
                        "it states a step of %.2f m, but the pictures show %.2f m. The likeliest"
                            + " cause is %s",
                        stated(step, this::odometry).length(),
                        step.step().length(),
                        scaled
                            ? "another unit than metres"
                            : "a missing row, or a rover that slid"));
  }

  private List<Reading<IntFunction<Offset>>> odometryReadings() {
    return List.of(
        new Reading<>(
            "odometry in millimetres; if so, name the columns forward_mm and left_mm",
            row -> times(row, 1e-3, 1e-3)),
        new Reading<>(
            "odometry in centimetres; if so, name the columns forward_cm and left_cm",
            row -> times(row, 1e-2, 1e-2)),
        new Reading<>(
            "odometry in kilometres; if so, name the columns forward_km and left_km",
            row -> times(row, 1e3, 1e3)),
        // Wheels that slip by two thirds look much the same.
        new Reading<>("odometry in feet; expected metres", row -> times(row, 0.3048, 0.3048), 0.08),
        new Reading<>(
            "odometry as a running total; expected the step since the row before",
            this::difference),
        new Reading<>(
            "positions in place of steps; expected the step since the row before, along the rover's"
                + " axes",
            row -> new Offset(difference(row).length(), 0)),
        new Reading<>(
            "that forward and left are exchanged",
            row -> new Offset(odometry(row).left(), odometry(row).forward())),
        new Reading<>(
            "steps along the map's x and y; expected metres forward and to the left",
            row ->
                Offset.of(
                    odometry(row).forward(), odometry(row).left(), entries.get(row).heading())),
        new Reading<>(
            "that forward has the wrong sign, or the rows are in reverse",
            row -> times(row, -1, 1)),
        new Reading<>("that left counts to the right", row -> times(row, 1, -1)),
        new Reading<>(
            "that each row has the step to the next; expected the step since the row before",
            row -> odometry(row - 1)));
  }

  /** The measured steps for which all odometry is stated. */
  private List<Step> comparable() {
    return steps.stream()
        .filter(step -> step.seen().isPresent() && !isRepeat(step))
        .filter(
            step ->
                entries.subList(step.from() + 1, step.to() + 1).stream()
                    .allMatch(entry -> entry.odometry().isPresent()))
        .toList();
  }

  private Offset odometry(int row) {
    return entries.get(row).odometry().orElse(new Offset(0, 0));
  }

  private Offset times(int row, double forward, double left) {
    return new Offset(forward * odometry(row).forward(), left * odometry(row).left());
  }

  private Offset difference(int row) {
    return new Offset(
        odometry(row).forward() - odometry(row - 1).forward(),
        odometry(row).left() - odometry(row - 1).left());
  }

  /** The sum of a step's rows, along the rover's axes at its end. */
  private Offset stated(Step step, IntFunction<Offset> read) {
    MapPoint end = new MapPoint(0, 0);
    for (int row = step.from() + 1; row <= step.to(); row++) {
      end = read.apply(row).from(end, entries.get(row).heading());
    }
    return Offset.of(end.x(), end.y(), entries.get(step.to()).heading());
  }

  private static <T> Optional<String> likeliest(
      List<Step> measured,
      List<Reading<T>> others,
      T stated,
      ToDoubleBiFunction<Step, T> miss,
      double agreement) {
    double given = rms(measured, stated, miss);
    // Of two readings that fit about alike, the one that is listed first is the more usual.
    double best =
        others.stream().mapToDouble(other -> rms(measured, other.read(), miss)).min().orElse(given);
    return others.stream()
        .filter(
            other ->
                given > agreement
                    && best < BETTER * given
                    && rms(measured, other.read(), miss) <= 1.2 * best + agreement / 4)
        .map(Reading::cause)
        .findFirst();
  }

  private static <T> double rms(List<Step> measured, T read, ToDoubleBiFunction<Step, T> miss) {
    return Math.sqrt(
        measured.stream()
            .mapToDouble(step -> Math.pow(miss.applyAsDouble(step, read), 2))
            .average()
            .orElse(0));
  }

  private String place(Step step) {
    return entries.get(step.to()).place() + ": ";
  }
}
