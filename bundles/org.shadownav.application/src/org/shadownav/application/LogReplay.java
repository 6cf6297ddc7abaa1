package org.shadownav.application;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.shadownav.api.Estimate;
import org.shadownav.api.Frame;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Projection;
import org.shadownav.base.InputException;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.base.table.CsvText;
import org.shadownav.base.text.Text;
import org.shadownav.gis.vector.Footprint;
import org.shadownav.landmarks.CraterCatalogue;
import org.shadownav.landmarks.SizeGate;
import org.shadownav.landmarks.files.CraterFile;
import org.shadownav.localization.DriveLog;
import org.shadownav.localization.Status;
import org.shadownav.mission.Mission;
import org.shadownav.mission.Site;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.FilterConfiguration;
import org.shadownav.simulation.drive.DriveStep;
import org.shadownav.simulation.drive.Recording;
import org.shadownav.simulation.drive.Replay;
import org.shadownav.simulation.evaluation.RunExecutor;
import org.shadownav.terrain.Terrain;

/** Replays a drive log through a mission's size gate and filter. */
public final class LogReplay {
  private final Path file;
  private final Optional<Path> truthFile;
  private final int particles;
  private final CompletableFuture<DriveLog> reading;

  /**
   * Begins to read the log on another thread, since a long one takes as long as all else that a
   * replay needs.
   *
   * @param truthFile the true position in each frame, which only scores the estimates
   * @param particles the most particles to keep from each frame, for display
   */
  public LogReplay(Path file, Optional<Path> truthFile, int particles) {
    this.file = file;
    this.truthFile = truthFile;
    this.particles = particles;
    reading = CompletableFuture.supplyAsync(() -> DriveLog.read(file));
  }

  /** Uses the {@code craters.csv} and {@code truth.csv} beside a log, where they exist. */
  public static Recording withFilesBeside(
      Path file, OpenSite site, int particles, TaskMonitor monitor) {
    Function<String, Optional<Path>> beside =
        name -> Optional.of(file.resolveSibling(name)).filter(Files::exists);
    return new LogReplay(file, beside.apply("truth.csv"), particles)
        .onSite(site, beside.apply("craters.csv"), monitor);
  }

  /**
   * Replays in a site's projection. Unless a map is given, the site's catalogue serves, and the
   * drive must start on its DEM.
   */
  public Recording onSite(OpenSite site, Optional<Path> craters, TaskMonitor monitor) {
    DriveLog log = RunExecutor.await(reading);
    Terrain terrain = site.terrain();
    MapPoint start = log.prior().position();
    if (craters.isEmpty() && !terrain.contains(start)) {
      throw new InputException(
          file,
          Text.format(
              "the drive starts at x %.0f, y %.0f, which is outside %s; open its DEM first",
              start.x(), start.y(), terrain.location()));
    }
    CraterCatalogue map =
        craters
            .map(other -> new CraterCatalogue(CraterFile.read(other, terrain.projection())))
            .orElse(site.ground().catalogue());
    Replay replay = replay(log, map, terrain.projection(), site.mission(), site.plugins(), monitor);
    return new Recording(
        String.valueOf(file.getFileName()),
        log.prior(),
        replay,
        Recording.mapAlong(replay.steps(), map::near));
  }

  /** Replays with no DEM, in the south polar stereographic projection, on a mission's catalogue. */
  public Replay atSouthPole(
      Mission mission, PluginSet plugins, Consumer<String> notes, TaskMonitor monitor) {
    Projection plane = Projection.southPolar();
    Site site = mission.site();
    CraterFile.Imported imported =
        CraterFile.read(
            site.craters().orElseThrow(), Footprint.everywhere(plane), site.craterUnit());
    imported.notes().forEach(notes);
    CraterCatalogue map = new CraterCatalogue(imported.craters());
    return replay(RunExecutor.await(reading), map, plane, mission, plugins, monitor);
  }

  private Replay replay(
      DriveLog log,
      CraterCatalogue map,
      Projection plane,
      Mission mission,
      PluginSet plugins,
      TaskMonitor monitor) {
    int seed = mission.get(SettingGroup.EVALUATION).get(EvaluationSettings.SEED);
    FilterConfiguration filter = FilterConfiguration.of(mission, plugins);
    Optional<List<MapPoint>> truth = truthFile.map(source -> Replay.readTruth(source, log, plane));
    SizeGate gate = SizeGate.of(map.smallest(), mission.get(SettingGroup.LANDMARKS));
    List<Frame> frames = new ArrayList<>(log.frames().size());
    for (Frame frame : log.frames()) {
      frames.add(gate.apply(frame, log.diameters().get(frames.size())));
    }
    DriveLog gated = new DriveLog(log.prior(), frames);
    return monitor.run(
        "Replaying",
        progress ->
            Replay.of(
                gated, filter.start(log.prior(), map::near, seed), truth, particles, progress));
  }

  /** How many of the log's edge points the size gate kept from the filter of a replay. */
  public int edgesGated(Replay replay) {
    return RunExecutor.await(reading).frames().stream()
            .mapToInt(frame -> frame.edges().size())
            .sum()
        - replay.steps().stream().mapToInt(step -> step.frame().edges().size()).sum();
  }

  /** Writes each frame's estimate as CSV. {@code limit} is the error limit, in metres. */
  public void write(Replay replay, double limit, Path out, List<Path> inputs) {
    CsvText csv = new CsvText("x,y,varX,covXY,varY,ambiguous,lost");
    for (DriveStep step : replay.steps()) {
      Estimate estimate = step.estimate();
      csv.row(
          estimate.mean().x(),
          estimate.mean().y(),
          estimate.varX(),
          estimate.covXY(),
          estimate.varY(),
          Status.isAmbiguous(estimate) ? 1 : 0,
          step.status(limit) == Status.LOST ? 1 : 0);
    }
    OutputFiles.replace(
        out,
        csv.toString(),
        Stream.of(List.of(file), inputs, truthFile.stream().toList())
            .flatMap(List::stream)
            .toList());
  }
}
