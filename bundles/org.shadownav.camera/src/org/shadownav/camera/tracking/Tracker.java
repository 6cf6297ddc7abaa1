package org.shadownav.camera.tracking;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.api.FloatImage;
import org.shadownav.api.Frame;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;
import org.shadownav.api.StereoPair;
import org.shadownav.base.InputException;
import org.shadownav.base.Progress;
import org.shadownav.base.text.Text;
import org.shadownav.camera.GroundPlane;
import org.shadownav.camera.RawPair;
import org.shadownav.camera.RecordedRig;
import org.shadownav.camera.calibration.StereoCalibration;
import org.shadownav.localization.DriveLog;
import org.shadownav.localization.LogCheck;
import org.shadownav.localization.StoredRelief;
import org.shadownav.perception.GroundPoint;
import org.shadownav.perception.Perception;
import org.shadownav.perception.RimArc;
import org.shadownav.perception.StereoRelief;

/**
 * Turns a sequence of pairs into frames. Only the pairs in hand, and the last good one, are kept in
 * memory.
 */
public final class Tracker {
  /** So many pairs are tried for one that the rig can be checked against. */
  private static final int FIRST_PAIRS = 5;

  private static final int MOST_THREADS = 4;

  /** Metres: the least error of a step that is guessed, and its share of the step. */
  private static final double GUESS_ERROR = 0.2;

  private static final double GUESS_SHARE = 0.4;

  /**
   * The frames of a drive.
   *
   * @param extras what a drive log holds beside each frame
   * @param failed the numbers, from 1, of the frames whose pair could not be used
   * @param bridged the same of the frames whose motion is a guess
   * @param faults where the pictures contradict the stated motion, with the likeliest cause
   * @param slip the share of the stated odometry that the pictures do not show
   */
  public record Track(
      List<Frame> frames,
      List<DriveLog.Extras> extras,
      List<Integer> failed,
      List<Integer> bridged,
      List<String> faults,
      OptionalDouble slip) {}

  /** What one pair gave: its rims on the level, its relief and what odometry needs, or why not. */
  private record Sight(
      List<RimArc> arcs,
      Optional<StoredRelief> relief,
      Optional<OdometryView> view,
      Optional<String> failure) {
    static Sight nothing(Optional<String> failure) {
      return new Sight(List.of(), Optional.empty(), Optional.empty(), failure);
    }
  }

  private final List<FrameList.Entry> entries;
  private final Perception perception;
  private final Consumer<String> warnings;
  private final MotionCheck check;
  private final Set<String> saidOfPictures = new HashSet<>();
  private final List<Frame> frames = new ArrayList<>();
  private final List<DriveLog.Extras> extras = new ArrayList<>();
  private final List<Integer> failed = new ArrayList<>();

  /** The frames whose step is unknown. */
  private final BitSet unknown = new BitSet();

  private Optional<OdometryView> lastView = Optional.empty();
  private int lastGood;

  private Tracker(List<FrameList.Entry> entries, Perception perception, Consumer<String> warnings) {
    this.entries = entries;
    this.perception = perception;
    this.warnings = warnings;
    check = new MotionCheck(entries);
  }

  /**
   * Pairs are matched on several threads, and odometry follows them in order.
   *
   * @param calibration asked for only if there are pictures
   */
  public static Track track(
      List<FrameList.Entry> entries,
      Supplier<StereoCalibration> calibration,
      Perception perception,
      int threads,
      Progress progress,
      Consumer<String> warnings) {
    Tracker tracker = new Tracker(entries, perception, warnings);
    List<FrameList.Pictures> pairs =
        entries.stream().flatMap(entry -> entry.pictures().stream()).toList();
    if (pairs.isEmpty()) {
      entries.forEach(entry -> tracker.add(Sight.nothing(Optional.empty())));
    } else {
      try (RecordedRig rig = tracker.rig(pairs, calibration.get())) {
        tracker.lookAtAll(rig, Math.min(threads, MOST_THREADS), progress);
      }
    }
    List<String> faults =
        Stream.concat(
                LogCheck.faults(tracker.frames, tracker.extras, row -> entries.get(row).place())
                    .stream(),
                tracker.check.faults().stream())
            .toList();
    faults.forEach(warnings);
    List<Integer> bridged = tracker.bridge();
    return new Track(
        tracker.frames, tracker.extras, tracker.failed, bridged, faults, tracker.check.slip());
  }

  private void lookAtAll(RecordedRig rig, int ahead, Progress progress) {
    Deque<CompletableFuture<Sight>> pending = new ArrayDeque<>();
    ExecutorService pool = Executors.newFixedThreadPool(ahead);
    try {
      int next = 0;
      for (int i = 0; i < entries.size(); i++) {
        for (; next < entries.size() && pending.size() <= ahead; next++) {
          FrameList.Entry entry = entries.get(next);
          entry
              .pictures()
              .ifPresent(
                  pair ->
                      pending.add(
                          CompletableFuture.supplyAsync(
                              () -> look(rig, pair, entry.tilt()), pool)));
        }
        add(
            entries.get(i).pictures().isPresent()
                ? pending.remove().join()
                : Sight.nothing(Optional.empty()));
        progress.reached((i + 1.0) / entries.size());
      }
    } catch (CompletionException e) {
      throw e.getCause() instanceof InputException input ? input : e;
    } finally {
      // They read the rig's native memory, which is about to be freed.
      pending.forEach(sight -> sight.handle((any, failure) -> true).join());
      pool.shutdown();
    }
  }

  /** The rig, as checked against the first pair that allows it. */
  private RecordedRig rig(List<FrameList.Pictures> pairs, StereoCalibration calibration) {
    List<InputException> failures = new ArrayList<>();
    for (int i = 0; i < pairs.size() && failures.size() < FIRST_PAIRS; i++) {
      try {
        List<String> said = new ArrayList<>();
        RawPair pair = RawPair.read(pairs.get(i).left(), pairs.get(i).right(), this::sayOnce);
        if (!pair.isBlank()) {
          RecordedRig rig = new RecordedRig(calibration, pair, said::add);
          said.forEach(warnings);
          return rig;
        }
      } catch (InputException e) {
        failures.add(e);
      }
    }
    throw failures.isEmpty()
        ? new InputException(
            pairs.get(0).left(), "nothing can be seen in this pair, or in any after it")
        : failures.get(0);
  }

  /** What holds for all of a camera's pictures is said of the first. */
  private synchronized void sayOnce(String warning) {
    if (saidOfPictures.add(warning.replaceFirst(".*?: ", ""))) {
      warnings.accept(warning);
    }
  }

  private Sight look(RecordedRig rig, FrameList.Pictures files, Optional<Frame.Tilt> tilt) {
    RawPair raw;
    StereoPair pair;
    try {
      raw = RawPair.read(files.left(), files.right(), this::sayOnce);
      pair = rig.rectify(raw);
    } catch (InputException e) {
      return Sight.nothing(Optional.of(String.valueOf(e.getMessage())));
    }
    if (raw.isBlank()) {
      return Sight.nothing(Optional.of(raw.name() + ": nothing can be seen in the pair"));
    }
    FloatImage disparity = perception.match(pair);
    Optional<GroundPlane> ground =
        GroundPlane.fit(disparity, pair.camera()).filter(rig.ground()::resembles);
    if (ground.isEmpty()) {
      return Sight.nothing(Optional.of(raw.name() + ": the pictures do not match on the ground"));
    }
    Offset slope = tilt.map(Frame.Tilt::slope).orElse(new Offset(0, 0));
    UnaryOperator<GroundPoint> levelling = point -> rig.ground().level(point).levelled(slope);
    return new Sight(
        perception.detect(pair, disparity).arcs().stream()
            .map(
                arc ->
                    new RimArc(
                        arc.edges().stream().map(levelling).toList(),
                        arc.diameter(),
                        arc.confidence()))
            .toList(),
        StereoRelief.of(pair, disparity, levelling, StereoRelief.CELL).map(StoredRelief::of),
        ground.map(plane -> new OdometryView(pair, disparity, plane, rig.ground())),
        Optional.empty());
  }

  private void add(Sight sight) {
    int index = frames.size();
    FrameList.Entry entry = entries.get(index);
    sight
        .failure()
        .ifPresent(
            cause -> {
              failed.add(index + 1);
              warnings.accept("frame " + (index + 1) + " is not used: " + cause);
            });
    List<Offset> edges = new ArrayList<>();
    List<Double> confidences = new ArrayList<>();
    List<Double> fitted = new ArrayList<>();
    for (RimArc arc : sight.arcs()) {
      arc.edges()
          .forEach(
              edge ->
                  edges.add(new Offset(Text.round(edge.forward(), 3), Text.round(edge.left(), 3))));
      confidences.addAll(Collections.nCopies(arc.edges().size(), Text.round(arc.confidence(), 3)));
      fitted.addAll(Collections.nCopies(arc.edges().size(), Text.round(arc.diameter(), 2)));
    }
    boolean anyFitted = fitted.stream().anyMatch(Double::isFinite);
    extras.add(new DriveLog.Extras(anyFitted ? fitted : List.of(), sight.relief(), entry.time()));
    frames.add(
        new Frame(
            entry.odometry().filter(any -> index > 0).orElse(new Offset(0, 0)),
            entry.heading(),
            edges,
            anyFitted ? confidences : List.of(),
            entry.pictures().isPresent() && sight.failure().isEmpty(),
            entry.tilt(),
            0));
    unknown.set(index, index > 0 && entry.odometry().isEmpty());
    sight
        .view()
        .ifPresent(
            view -> {
              lastView.ifPresent(last -> measure(last, view, index));
              lastView = Optional.of(view);
              lastGood = index;
            });
  }

  private void measure(OdometryView before, OdometryView after, int index) {
    Optional<VisualOdometry.Motion> seen =
        VisualOdometry.between(
            before, after, HeadingCheck.turns(entries.get(lastGood), entries.get(index)));
    check.add(lastGood, index, seen);
    seen.filter(any -> unknown.nextSetBit(lastGood + 1) >= 0)
        .ifPresent(motion -> share(motion.step(), index));
  }

  /** Shares the motion since the last good pair among the steps that are unknown. */
  private void share(Offset motion, int index) {
    FrameList.Entry entry = entries.get(index);
    GroundPoint level =
        new GroundPoint(motion.forward(), motion.left(), 0)
            .levelled(entry.tilt().map(Frame.Tilt::slope).orElse(new Offset(0, 0)));
    MapPoint rest =
        new Offset(level.forward(), level.left()).from(new MapPoint(0, 0), entry.heading());
    for (Frame frame : frames.subList(lastGood + 1, index + 1)) {
      rest =
          new Offset(-frame.odometry().forward(), -frame.odometry().left())
              .from(rest, frame.heading());
    }
    int[] steps = IntStream.rangeClosed(lastGood + 1, index).filter(unknown::get).toArray();
    for (int i : steps) {
      Offset step =
          Offset.of(rest.x() / steps.length, rest.y() / steps.length, entries.get(i).heading());
      // Their sum is measured, so only the places in between are in doubt, and by little.
      set(i, step, steps.length > 1 ? GUESS_SHARE / 2 * step.length() : 0);
      unknown.clear(i);
    }
  }

  /** Gives each step that is still unknown the mean of the known ones around it, and lists them. */
  private List<Integer> bridge() {
    if (frames.size() > 1 && unknown.cardinality() == frames.size() - 1) {
      throw entries.stream()
          .flatMap(entry -> entry.pictures().stream())
          .findFirst()
          .map(
              pair ->
                  new InputException(
                      pair.left(),
                      "no motion could be measured from this picture on; expected pairs in order,"
                          + " whose near ground overlaps, or else forward and left columns"))
          .orElseGet(
              () ->
                  new InputException(
                      "the frames have neither pictures nor forward and left, so their motion is"
                          + " unknown"));
    }
    for (int i : unknown.stream().toArray()) {
      int last = unknown.previousClearBit(i);
      double forward =
          IntStream.of(last, unknown.nextClearBit(i))
              .filter(known -> known > 0 && known < frames.size())
              .mapToDouble(known -> frames.get(known).odometry().forward())
              .average()
              .orElse(0);
      // Guesses in a row share one mistake, so that their sum's error grows with their number.
      double error =
          Math.max(GUESS_ERROR, GUESS_SHARE * Math.abs(forward)) * Math.sqrt(2 * (i - last) - 1);
      set(i, new Offset(forward, 0), error);
      warnings.accept(
          Text.format(
              "frame %d: its motion could not be measured, and is taken to be %.2f ± %.2f m ahead",
              i + 1, forward, error));
    }
    return unknown.stream().mapToObj(i -> i + 1).toList();
  }

  private void set(int index, Offset step, double error) {
    Frame old = frames.get(index);
    frames.set(
        index,
        new Frame(
            new Offset(Text.round(step.forward(), 4), Text.round(step.left(), 4)),
            old.heading(),
            old.edges(),
            old.confidences(),
            old.pictured(),
            old.tilt(),
            Text.round(error, 3)));
  }
}
