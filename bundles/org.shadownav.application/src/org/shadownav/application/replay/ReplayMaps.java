package org.shadownav.application.replay;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.shadownav.api.AidKind;
import org.shadownav.api.Crater;
import org.shadownav.api.FoundCrater;
import org.shadownav.api.Frame;
import org.shadownav.api.MapPoint;
import org.shadownav.api.PictureMap;
import org.shadownav.api.Prior;
import org.shadownav.api.Settings;
import org.shadownav.application.TaskMonitor;
import org.shadownav.base.Progress;
import org.shadownav.base.text.Text;
import org.shadownav.imagery.DemAlignment;
import org.shadownav.imagery.LitPicture;
import org.shadownav.imagery.SearchOptions;
import org.shadownav.imagery.SiteImagery;
import org.shadownav.landmarks.CraterCatalogue;
import org.shadownav.landmarks.LandmarkSettings;
import org.shadownav.landmarks.SizeGate;
import org.shadownav.landmarks.imaged.ImagedMap;
import org.shadownav.landmarks.imaged.MapQuality;
import org.shadownav.localization.DriveLog;
import org.shadownav.localization.Status;
import org.shadownav.mission.ErrorModel;
import org.shadownav.mission.Mission;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.FilterConfiguration;
import org.shadownav.simulation.SitePictures;
import org.shadownav.simulation.aids.AidMaps;
import org.shadownav.simulation.drive.Replay;
import org.shadownav.terrain.Terrain;

/**
 * The maps against which one drive log is replayed.
 *
 * @param craters catalogued, and found in the pictures
 */
record ReplayMaps(CraterCatalogue craters, AidMaps aids) {
  /** Assumed: the error of a picture's measured shift, as a share of the DEM's resolution. */
  private static final double SHIFT_ERROR = 0.15;

  /** A shift of more than so many σ of the start lets the log tell which map its start is on. */
  private static final double TELLING = 4;

  /** Metres of the log from which that is told. */
  private static final double PROBE = 300;

  /** What a replay is given, before the pictures are searched and placed. */
  record Sources(
      Mission mission,
      PluginSet plugins,
      CraterCatalogue catalogue,
      SiteImagery imagery,
      Optional<Terrain> terrain) {
    Set<AidKind> aids() {
      return EvaluationSettings.aids(mission.get(SettingGroup.EVALUATION));
    }

    private List<LitPicture> lit(SiteImagery placed) {
      return placed.pictures().isEmpty()
          ? List.of()
          : placed.lit(SitePictures.options(mission, plugins, 1));
    }

    private ReplayMaps maps(
        Set<AidKind> aids, CraterCatalogue craters, SiteImagery placed, AidMaps.DemPlacement dem) {
      return new ReplayMaps(
          craters, AidMaps.of(aids, terrain, () -> List.<PictureMap>copyOf(lit(placed)), dem));
    }
  }

  /**
   * Positions are on the pictures, and the DEM is moved to fit them. But if the log's start is
   * clearly on the DEM, the pictures are moved.
   */
  static ReplayMaps of(Sources given, DriveLog log, Consumer<String> notes, TaskMonitor monitor) {
    Set<AidKind> aids = given.aids();
    AidMaps.DemPlacement filed =
        AidMaps.DemPlacement.within(ErrorModel.believedIn(given.mission()).map().demOffset());
    ReplayMaps catalogued = given.maps(aids, given.catalogue(), given.imagery(), filed);
    List<Crater> imaged =
        aids.contains(AidKind.CRATERS) ? imaged(given, notes, monitor) : List.of();
    ReplayMaps asFiled =
        new ReplayMaps(joined(given.catalogue(), imaged, new MapPoint(0, 0)), catalogued.aids());
    if (given.terrain().isEmpty() || imaged.isEmpty() && !asFiled.aids().matchesPictures()) {
      return asFiled;
    }
    Terrain terrain = given.terrain().get();
    MapPoint start = log.prior().position();
    List<LitPicture> pictures = given.lit(given.imagery());
    LitPicture picture =
        pictures.stream()
            .filter(one -> one.placed().bounds().contains(start.x(), start.y()))
            .findFirst()
            .orElse(pictures.get(0));
    Optional<DemAlignment> fit = picture.alignment(terrain, start);
    if (fit.isEmpty()) {
      return asFiled;
    }
    MapPoint own = picture.placed().entry().shift();
    MapPoint shift = fit.get().shift().plus(-own.x(), -own.y());
    double error = SHIFT_ERROR * terrain.content().metres();
    double apart = Math.hypot(shift.x(), shift.y());
    boolean onDem =
        apart > TELLING * log.prior().sigma() + terrain.resolution() / 2
            && asFiled.startsOnDem(given, log, shift);
    if (apart > terrain.resolution()) {
      notes.accept(
          Text.format(
              "%s lies %.1f m from the DEM. %s",
              picture.placed().picture().name(),
              apart,
              onDem
                  ? Text.format(
                      "The log starts on the DEM, so the pictures were shifted by %.1f,%.1f m.",
                      shift.x(), shift.y())
                  : Text.format(
                      "Positions are on the picture; --image-shift %.1f,%.1f would put them on the"
                          + " DEM.",
                      fit.get().shift().x(), fit.get().shift().y())));
    }
    return onDem
        ? given.maps(
            aids,
            joined(given.catalogue(), imaged, shift),
            given.imagery().moved(shift),
            AidMaps.DemPlacement.within(error))
        : given.maps(
            aids, asFiled.craters(), given.imagery(), new AidMaps.DemPlacement(shift, error));
  }

  /** The pictures' craters that a rover's map would have. */
  private static List<Crater> imaged(Sources given, Consumer<String> notes, TaskMonitor monitor) {
    Settings landmarks = given.mission().get(SettingGroup.LANDMARKS);
    if (given.imagery().pictures().isEmpty() || !landmarks.get(LandmarkSettings.IMAGED)) {
      return List.of();
    }
    SearchOptions options =
        SitePictures.options(given.mission(), given.plugins(), monitor.threads());
    ImagedMap map =
        new ImagedMap(
            monitor.run(
                "Finding craters in the pictures",
                progress ->
                    given
                        .imagery()
                        .search(options, given.aids().contains(AidKind.RELIEF), progress)
                        .survey()),
            given.mission().craterEdits());
    map.notes().forEach(notes);
    return map.craters().stream()
        .map(FoundCrater::crater)
        .filter(new MapQuality(landmarks, any -> false)::isMapped)
        .toList();
  }

  private static CraterCatalogue joined(
      CraterCatalogue catalogue, List<Crater> imaged, MapPoint shift) {
    List<Crater> all = new ArrayList<>(catalogue.craters());
    imaged.stream()
        .map(
            crater ->
                new Crater(
                    crater.centre().plus(shift.x(), shift.y()), crater.diameter(), crater.depth()))
        .filter(crater -> ImagedMap.indexOf(crater, catalogue).isEmpty())
        .forEach(all::add);
    return imaged.isEmpty() ? catalogue : new CraterCatalogue(all);
  }

  /** Localizes the beginning of a log on the pictures alone, from a start that covers both maps. */
  private boolean startsOnDem(Sources given, DriveLog log, MapPoint shift) {
    double apart = Math.hypot(shift.x(), shift.y());
    Prior prior = log.prior();
    DriveLog first = log.beginning(PROBE, Integer.MAX_VALUE);
    Set<AidKind> onPictures = EnumSet.copyOf(aids.aids());
    onPictures.removeIf(
        aid -> aid == AidKind.TILT || aid == AidKind.RELIEF && !aids.matchesPictures());
    DriveLog beginning =
        new DriveLog(
            new Prior(
                prior.position().plus(-shift.x() / 2, -shift.y() / 2),
                apart / 2,
                prior.odometryDrift(),
                prior.mapError()),
            first.frames(),
            first.extras());
    return new ReplayMaps(craters, new AidMaps(onPictures, Optional.empty(), aids.pictures()))
        .replay(beginning, given, Optional.empty(), 0, Progress.SILENT).steps().stream()
            .filter(
                step -> step.estimate().bound() < apart / 2 && !Status.isAmbiguous(step.estimate()))
            .findFirst()
            .filter(
                step ->
                    (step.estimate().mean().x() - step.deadReckoning().x()) * shift.x()
                            + (step.estimate().mean().y() - step.deadReckoning().y()) * shift.y()
                        < 0)
            .isPresent();
  }

  /** Gives a mission's filter what the size gate and the chosen aids leave of a log. */
  Replay replay(
      DriveLog log,
      Sources given,
      Optional<List<MapPoint>> truth,
      int particles,
      Progress progress) {
    Mission mission = given.mission();
    SizeGate gate = SizeGate.of(craters.smallest(), mission.get(SettingGroup.LANDMARKS));
    List<Frame> frames = new ArrayList<>(log.frames().size());
    for (Frame frame : log.frames()) {
      frames.add(
          aids.uses(AidKind.CRATERS)
              ? gate.apply(frame, log.extras().get(frames.size()).diameters())
              : new Frame(
                  frame.odometry(),
                  frame.heading(),
                  List.of(),
                  List.of(),
                  frame.pictured(),
                  frame.tilt(),
                  frame.odometryError()));
    }
    int seed = mission.get(SettingGroup.EVALUATION).get(EvaluationSettings.SEED);
    return Replay.of(
        aids.uses(AidKind.RELIEF)
            ? new DriveLog(log.prior(), frames, log.extras())
            : new DriveLog(log.prior(), frames),
        FilterConfiguration.of(mission, given.plugins())
            .start(log.prior(), aids.with(craters::near), seed),
        FilterConfiguration.stopRule(mission),
        truth,
        particles,
        progress);
  }
}
