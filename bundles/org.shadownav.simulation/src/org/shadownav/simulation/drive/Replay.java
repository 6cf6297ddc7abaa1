package org.shadownav.simulation.drive;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.shadownav.api.Estimate;
import org.shadownav.api.Frame;
import org.shadownav.api.Localizer;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Projection;
import org.shadownav.base.InputException;
import org.shadownav.base.Progress;
import org.shadownav.base.statistics.Percentiles;
import org.shadownav.base.statistics.SampleMean;
import org.shadownav.base.table.Column;
import org.shadownav.base.table.Table;
import org.shadownav.base.table.TableRow;
import org.shadownav.gis.vector.PointColumns;
import org.shadownav.localization.DeadReckoning;
import org.shadownav.localization.DriveLog;
import org.shadownav.localization.StoredRelief;
import org.shadownav.localization.integrity.IntegrityMonitor;
import org.shadownav.localization.integrity.StopRule;
import org.shadownav.plugins.PluginWatchdog;

/**
 * A drive log, run through a filter.
 *
 * @param steps where the truth is not known, the estimate stands in its place
 * @param snapshots one for each step
 */
public record Replay(List<DriveStep> steps, List<Snapshot> snapshots, boolean hasTruth) {
  /** Scores against the truth, if it is given. The filter never sees that. */
  public static Replay of(
      DriveLog log,
      Localizer filter,
      StopRule rule,
      Optional<List<MapPoint>> truth,
      int mostParticles,
      Progress progress) {
    return PluginWatchdog.run(() -> replay(log, filter, rule, truth, mostParticles, progress));
  }

  private static Replay replay(
      DriveLog log,
      Localizer filter,
      StopRule rule,
      Optional<List<MapPoint>> truth,
      int mostParticles,
      Progress progress) {
    IntegrityMonitor integrity = new IntegrityMonitor(filter, rule);
    Localizer reckoning = new DeadReckoning(log.prior());
    List<DriveStep> steps = new ArrayList<>();
    List<Snapshot> snapshots = new ArrayList<>();
    double driven = 0;
    for (Frame frame : log.frames()) {
      Optional<StoredRelief> relief = log.extras().get(steps.size()).relief();
      Estimate estimate =
          relief.isPresent() ? filter.update(frame, relief.get().expanded()) : filter.update(frame);
      driven += frame.odometry().length();
      steps.add(
          new DriveStep(
              driven,
              truth.map(points -> points.get(steps.size())).orElse(estimate.mean()),
              frame.heading(),
              frame,
              estimate,
              integrity.judge(frame, estimate, 1),
              reckoning.update(frame).mean(),
              List.of(),
              1));
      snapshots.add(Snapshot.of(filter, relief, mostParticles));
      progress.reached((double) steps.size() / log.frames().size());
    }
    return new Replay(steps, snapshots, truth.isPresent());
  }

  /** Reads the true place of each frame of a log. */
  public static List<MapPoint> readTruth(
      Path file, DriveLog log, Projection projection, Consumer<String> notes) {
    if (TumFile.isNamed(file)) {
      return TumFile.read(file, log);
    }
    Table table = Table.read(file);
    if (!PointColumns.areIn(table)) {
      throw table.expected("the columns x,y");
    }
    boolean timed = log.hasTimes();
    List<Column> used = new ArrayList<>(Column.COORDINATES);
    used.addAll(timed ? List.of(Column.TIME) : List.of());
    table.unused(used).ifPresent(notes);
    Trajectory truth = new Trajectory();
    List<String> unread = new ArrayList<>();
    for (TableRow row : table.rows()) {
      Optional<Double> seconds = Optional.empty();
      try {
        seconds =
            timed && row.has(Column.TIME)
                ? Optional.of(Trajectory.seconds(row.time(Column.TIME)))
                : seconds;
      } catch (InputException e) {
        unread.add(e.getMessage() + "; the rows are taken in order");
      }
      truth.add(PointColumns.point(table, row, projection), seconds);
    }
    unread.stream().limit(1).forEach(notes);
    return truth.atFramesOf(log, file, "row");
  }

  public DriveStep last() {
    return steps.get(steps.size() - 1);
  }

  /** The same from a share of the way on. */
  public Replay after(double share) {
    int first = (int) (share * steps.size());
    return new Replay(
        steps.subList(first, steps.size()), snapshots.subList(first, steps.size()), hasTruth);
  }

  /** The share of the frames of which something holds. */
  public double shareOf(Predicate<DriveStep> test) {
    return (double) steps.stream().filter(test).count() / steps.size();
  }

  public double medianError() {
    return Percentiles.of(steps, DriveStep::error).median();
  }

  /** The root mean square of the errors. */
  public double rmsError() {
    return Math.sqrt(SampleMean.of(steps, step -> step.error() * step.error()).value());
  }

  public List<Calibration.Point> calibration() {
    Calibration calibration = new Calibration();
    steps.forEach(calibration::add);
    return Calibration.points(List.of(calibration));
  }
}
