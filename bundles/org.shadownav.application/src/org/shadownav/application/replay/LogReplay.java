package org.shadownav.application.replay;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.shadownav.api.AidKind;
import org.shadownav.api.Estimate;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Projection;
import org.shadownav.application.OpenSite;
import org.shadownav.application.TaskMonitor;
import org.shadownav.base.InputException;
import org.shadownav.base.Progress;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.base.table.CsvText;
import org.shadownav.base.text.Text;
import org.shadownav.gis.vector.Footprint;
import org.shadownav.imagery.Picture;
import org.shadownav.imagery.SiteImagery;
import org.shadownav.landmarks.CraterCatalogue;
import org.shadownav.landmarks.LandmarkSettings;
import org.shadownav.landmarks.files.CraterFile;
import org.shadownav.localization.DriveLog;
import org.shadownav.localization.LogCheck;
import org.shadownav.localization.Status;
import org.shadownav.mission.Mission;
import org.shadownav.mission.Site;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.FilterConfiguration;
import org.shadownav.simulation.SitePictures;
import org.shadownav.simulation.drive.DriveStep;
import org.shadownav.simulation.drive.Recording;
import org.shadownav.simulation.drive.Replay;
import org.shadownav.simulation.drive.TumFile;
import org.shadownav.simulation.evaluation.RunExecutor;
import org.shadownav.terrain.Terrain;

/** Replays a drive log through a mission's aids and filter. */
public final class LogReplay {
  private final Path file;
  private final Optional<Path> truthFile;
  private final int particles;
  private final CompletableFuture<DriveLog> reading;
  private Optional<String> convention = Optional.empty();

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

  /** Of a log that has been read from a file already, or made from one. */
  public LogReplay(Path file, DriveLog log, Optional<Path> truthFile, int particles) {
    this.file = file;
    this.truthFile = truthFile;
    this.particles = particles;
    reading = CompletableFuture.completedFuture(log);
  }

  /**
   * Uses the {@code craters.csv} and {@code truth.csv} beside a log, where they exist.
   *
   * @param warnings takes what is doubtful or unused in the log, with the file's name
   */
  public static Recording withFilesBeside(
      Path file, OpenSite site, int particles, Consumer<String> warnings, TaskMonitor monitor) {
    LogReplay replay =
        new LogReplay(file, DriveLog.readSoFar(file), beside(file, "truth.csv"), particles);
    Recording drive = replay.onSite(site, beside(file, "craters.csv"), note -> {}, monitor);
    replay.unusedKeys().ifPresent(warnings);
    replay.doubts().forEach(doubt -> warnings.accept(file + ": " + doubt));
    return drive;
  }

  /** A file in a log's folder, if it exists. */
  public static Optional<Path> beside(Path log, String name) {
    return Optional.of(log.resolveSibling(name)).filter(Files::exists);
  }

  /**
   * Replays in a site's projection, with its mission's pictures, which need not have been searched.
   * Unless a map of craters is given, the site's serves, and the drive must start on its DEM.
   */
  public Recording onSite(
      OpenSite site, Optional<Path> craters, Consumer<String> notes, TaskMonitor monitor) {
    DriveLog log = RunExecutor.await(reading);
    Terrain terrain = site.terrain();
    MapPoint start = log.prior().position();
    if (craters.isEmpty() && !terrain.contains(start)) {
      throw new InputException(
          file,
          Text.format(
              "the drive starts at x %.0f, y %.0f, which is outside %s; check its prior, or use its"
                  + " own DEM",
              start.x(), start.y(), terrain.location()));
    }
    CraterCatalogue catalogue =
        craters
            .map(other -> new CraterCatalogue(CraterFile.read(other, terrain.projection())))
            .orElse(site.ground().catalogue());
    Mission mission =
        craters.isEmpty()
            ? site.mission()
            : site.mission().with(SettingGroup.LANDMARKS, LandmarkSettings.IMAGED.key(), false);
    try (SiteImagery imagery = open(mission, Optional.of(terrain), site.plugins())) {
      ReplayMaps.Sources given =
          new ReplayMaps.Sources(mission, site.plugins(), catalogue, imagery, Optional.of(terrain));
      ReplayMaps maps = maps(given, notes, monitor);
      Replay replay = replay(maps, given, terrain.projection(), notes, monitor);
      return new Recording(
          String.valueOf(file.getFileName()),
          log.prior(),
          replay,
          Recording.mapAlong(replay.steps(), maps.craters()::near),
          List.of());
    }
  }

  /**
   * Replays with no DEM, on a mission's catalogue and pictures. The plane is the first picture's,
   * or else the south polar stereographic.
   */
  public Replay withoutDem(
      Mission mission, PluginSet plugins, Consumer<String> notes, TaskMonitor monitor) {
    Site site = mission.site();
    try (SiteImagery imagery = open(mission, Optional.empty(), plugins)) {
      Optional<CraterFile.Imported> imported =
          site.craters()
              .map(
                  craters ->
                      CraterFile.read(
                          craters, Footprint.everywhere(imagery.plane()), site.craterUnit()));
      imported.ifPresent(read -> read.notes().forEach(notes));
      CraterCatalogue catalogue =
          new CraterCatalogue(imported.map(CraterFile.Imported::craters).orElse(List.of()));
      ReplayMaps.Sources given =
          new ReplayMaps.Sources(mission, plugins, catalogue, imagery, Optional.empty());
      return replay(maps(given, notes, monitor), given, imagery.plane(), notes, monitor);
    }
  }

  private static SiteImagery open(Mission mission, Optional<Terrain> terrain, PluginSet plugins) {
    return SiteImagery.open(
        mission.site().images(),
        terrain,
        image ->
            Picture.open(
                image.location(),
                OptionalDouble.empty(),
                plugins,
                SitePictures.settingsOf(mission)));
  }

  /** Refuses an aid that the filter cannot use, or for which the site or the log has nothing. */
  private ReplayMaps maps(ReplayMaps.Sources given, Consumer<String> notes, TaskMonitor monitor) {
    DriveLog log = RunExecutor.await(reading);
    Set<AidKind> aids = given.aids();
    FilterConfiguration.of(given.mission(), given.plugins()).require(aids);
    if (aids.contains(AidKind.TILT)
        && log.frames().stream().allMatch(frame -> frame.tilt().isEmpty())) {
      throw new InputException(
          file,
          "the aid \"tilt\" needs the rover's attitude, and no frame has a tilt; track writes it"
              + " from the columns pitch and roll");
    }
    if (aids.contains(AidKind.RELIEF)
        && log.extras().stream().allMatch(extras -> extras.relief().isEmpty())) {
      throw new InputException(
          file,
          "the aid \"relief\" needs the slopes that stereo saw, and no frame has a relief; track"
              + " writes it for each pair");
    }
    ReplayMaps maps = ReplayMaps.of(given, log, notes, monitor);
    MapPoint start = log.prior().position();
    if (maps.aids().matchesPictures()
        && given.terrain().isEmpty()
        && !given
            .imagery()
            .bounds()
            .grow(log.length() + 3 * log.prior().sigma())
            .contains(start.x(), start.y())) {
      throw new InputException(
          file,
          Text.format(
              "the drive starts at x %.0f, y %.0f, and cannot reach any picture from there",
              start.x(), start.y()));
    }
    return maps;
  }

  private Replay replay(
      ReplayMaps maps,
      ReplayMaps.Sources given,
      Projection plane,
      Consumer<String> notes,
      TaskMonitor monitor) {
    DriveLog log = RunExecutor.await(reading);
    unusedKeys().ifPresent(notes);
    Optional<List<MapPoint>> truth =
        truthFile.map(source -> Replay.readTruth(source, log, plane, notes));
    Replay replay =
        monitor.run("Replaying", progress -> maps.replay(log, given, truth, particles, progress));
    convention =
        Convention.suspected(
            log, replay, other -> maps.replay(other, given, Optional.empty(), 0, Progress.SILENT));
    return replay;
  }

  /** After a replay: the other convention that the log seems to be written in, as a warning. */
  public Optional<String> convention() {
    return convention;
  }

  /**
   * After a replay: what the log states that no rover can have measured, and then its {@link
   * #convention}.
   */
  public List<String> doubts() {
    DriveLog log = RunExecutor.await(reading);
    return Stream.concat(
            LogCheck.faults(log.frames(), log.extras(), frame -> "frame " + (frame + 1)).stream(),
            convention.stream())
        .toList();
  }

  private Optional<String> unusedKeys() {
    return Optional.of(RunExecutor.await(reading).unusedKeys())
        .filter(keys -> !keys.isEmpty())
        .map(keys -> Text.notUsed(file, "key", keys));
  }

  /** How many of the log's edge points the size gate kept from the filter of a replay. */
  public int edgesGated(Replay replay) {
    return RunExecutor.await(reading).frames().stream()
            .mapToInt(frame -> frame.edges().size())
            .sum()
        - replay.steps().stream().mapToInt(step -> step.frame().edges().size()).sum();
  }

  /** Writes each frame's estimate, as CSV unless the name is that of a TUM file. */
  public void write(Replay replay, Path out, List<Path> inputs) {
    CsvText csv = new CsvText("x,y,varX,covXY,varY,ambiguous,lost,risk");
    for (DriveStep step : replay.steps()) {
      Estimate estimate = step.estimate();
      csv.row(
          estimate.mean().x(),
          estimate.mean().y(),
          estimate.varX(),
          estimate.covXY(),
          estimate.varY(),
          Status.isAmbiguous(estimate) ? 1 : 0,
          step.health().alarm() ? 1 : 0,
          step.health().risk());
    }
    OutputFiles.replace(
        out,
        TumFile.isNamed(out) ? TumFile.text(replay, RunExecutor.await(reading)) : csv.toString(),
        Stream.of(List.of(file), inputs, truthFile.stream().toList())
            .flatMap(List::stream)
            .toList());
  }
}
