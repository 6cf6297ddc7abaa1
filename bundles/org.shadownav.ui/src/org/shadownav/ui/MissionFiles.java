package org.shadownav.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.shadownav.api.MapPoint;
import org.shadownav.application.OpenSite;
import org.shadownav.base.InputException;
import org.shadownav.base.file.Encoding;
import org.shadownav.base.json.JsonValue;
import org.shadownav.base.text.Text;
import org.shadownav.landmarks.files.CraterFile;
import org.shadownav.mission.Demo;
import org.shadownav.mission.FileFingerprint;
import org.shadownav.mission.Mission;
import org.shadownav.mission.MissionFile;
import org.shadownav.mission.Site;
import org.shadownav.mission.route.Route;
import org.shadownav.terrain.ReprojectedDem;
import org.shadownav.terrain.Terrain;
import org.shadownav.ui.model.Change;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.document.Autosave;
import org.shadownav.ui.model.document.MissionDocument;
import org.shadownav.ui.model.document.OpenMission;
import org.shadownav.ui.model.document.UserPreferences;

/** Opening, saving and importing. Whatever fails leaves the open mission as it was. */
final class MissionFiles {
  private static final String NOT_OPENED = "The mission could not be opened";

  private static final Dialogs.Kind MISSION = new Dialogs.Kind("Missions", "*.json");
  static final Dialogs.Kind DEM =
      Dialogs.Kind.of(
          "DEMs", "tif", "tiff", "lbl", "img", "xml", "lblx", "asc", "cub", "jp2", "vrt", "gpkg");
  static final Dialogs.Kind CRATERS =
      Dialogs.Kind.of(
          "Crater catalogues",
          "csv",
          "tsv",
          "txt",
          "scc",
          "geojson",
          "json",
          "shp",
          "diam",
          "gpkg",
          "gpx",
          "kml",
          "kmz",
          "wkt");
  private static final Dialogs.Kind ROUTES =
      Dialogs.Kind.of(
          "Routes", "geojson", "json", "xpjson", "kml", "kmz", "csv", "tsv", "txt", "shp", "gpkg",
          "gpx", "wkt");

  private final PlannerModel planner;
  private final MissionDocument document;
  private final Dialogs dialogs;
  private final UserPreferences preferences;
  private final Autosave recovery;
  private final MissionFile format;
  private final SiteOpener opener;
  private Optional<Mission> kept = Optional.empty();
  private FileFingerprint fingerprint;

  MissionFiles(
      PlannerModel planner,
      Dialogs dialogs,
      UserPreferences preferences,
      Autosave recovery,
      MissionFile format) {
    this.planner = planner;
    document = planner.document();
    this.dialogs = dialogs;
    this.preferences = preferences;
    this.recovery = recovery;
    this.format = format;
    opener = new SiteOpener(planner, dialogs);
    fingerprint = document.site().fingerprint();
    planner.events().on(this::keepForRecovery, Change.SELECTION);
  }

  /** Every edit is followed by a change of selection; the steps of a drag are not. */
  private void keepForRecovery() {
    Optional<Mission> unsaved =
        Optional.of(document.mission()).filter(mission -> document.isDirty());
    if (!unsaved.equals(kept)) {
      kept = unsaved;
      recovery.keep(unsaved, document.file(), fingerprint);
    }
  }

  /** Whether there was work that a crash left, and the user chose to recover it. */
  boolean offerRecovery() {
    return recovery.leftover().filter(this::offer).isPresent();
  }

  private boolean offer(Autosave.UnsavedWork left) {
    int answer =
        dialogs.choose(
            "Recover Unsaved Work",
            "The planner ended without saving "
                + left.origin().map(file -> "the changes to " + file).orElse("a new mission")
                + ". Recover that work?",
            "&Recover",
            "&Discard",
            "&Later");
    String title = "The work in " + left.copy() + " could not be recovered";
    if (answer == 1) {
      left.discard();
    } else if (answer == 0) {
      planner
          .background()
          .run(
              title,
              () -> format.read(left.copy()),
              mission ->
                  opener.open(
                      title,
                      mission,
                      opened -> {
                        if (mayDiscard()) {
                          replace(opened.from(left.origin(), left.fingerprint()), true);
                          recovery.afterWriting(left::discard);
                        }
                      }));
    }
    return answer == 0;
  }

  /** Offers to save unsaved work; false if the user would rather stay with it. */
  boolean mayDiscard() {
    if (!document.isDirty()) {
      return true;
    }
    int answer =
        dialogs.choose(
            "Save Mission",
            "“" + document.mission().name() + "” has unsaved changes. Save them?",
            "&Save",
            "Do&n't Save",
            "Cancel");
    return answer == 1 || answer == 0 && save();
  }

  void newFromDem() {
    dialogs.fileToOpen("New Mission from DEM", DEM).ifPresent(this::newFromDem);
  }

  private void newFromDem(Path dem) {
    newOn(Site.of(dem.toString()));
  }

  void newAtNamedSite() {
    planner
        .background()
        .run(
            "The sites could not be listed",
            () -> NewMissionWizard.choices(planner.plugins()),
            choices ->
                NewMissionWizard.open(
                    dialogs.parent(),
                    choices,
                    site -> opener.download(site.dems(), () -> newOn(site))));
  }

  private void newOn(Site site) {
    opener.open("The DEM could not be opened", Mission.on(site), opened -> show(opened, false));
  }

  void open() {
    dialogs.fileToOpen("Open Mission", MISSION).ifPresent(this::open);
  }

  void open(Path file) {
    planner
        .background()
        .run(
            NOT_OPENED,
            () -> Map.entry(FileFingerprint.of(file), format.read(file)),
            read ->
                opener.open(
                    NOT_OPENED,
                    read.getValue(),
                    opened ->
                        show(
                            opened.from(Optional.of(file.toAbsolutePath()), read.getKey()),
                            !opened.mission().equals(read.getValue()))));
  }

  void openDemo() {
    opener.open(NOT_OPENED, Demo.mission(), opened -> show(opened, false));
  }

  private void show(OpenMission opened, boolean unsaved) {
    // If the user saves over the very file that was read, what is open is the newer of the two.
    boolean reverts =
        opened.file().isPresent() && opened.file().equals(document.file()) && document.isDirty();
    if (!mayDiscard() || reverts && !document.isDirty()) {
      opened.ground().close();
    } else {
      replace(opened, unsaved);
    }
  }

  private void replace(OpenMission opened, boolean unsaved) {
    fingerprint = opened.fingerprint();
    document.replace(opened, unsaved);
    opened.file().ifPresent(preferences::used);
  }

  boolean save() {
    return document.file().map(this::saveTo).orElseGet(this::saveAs);
  }

  boolean saveAs() {
    return dialogs
        .fileToSave(
            "Save Mission",
            MISSION,
            document
                .file()
                .map(file -> String.valueOf(file.getFileName()))
                .orElse(document.mission().name() + ".json"))
        .map(this::saveTo)
        .orElse(false);
  }

  private boolean saveTo(Path file) {
    if (document.file().equals(Optional.of(file)) && fingerprint.isOutdatedBy(file)) {
      int answer =
          dialogs.choose(
              "Mission Changed Elsewhere",
              file
                  + " has been changed, in another window or program, since it was opened here. To"
                  + " keep both versions, save this one under another name.",
              "Save &As…",
              "&Overwrite",
              "Cancel");
      if (answer != 1) {
        return answer == 0 && saveAs();
      }
    }
    try {
      fingerprint = format.write(document.mission(), file);
    } catch (InputException e) {
      dialogs.failure("The mission could not be saved", e);
      return false;
    }
    document.savedAs(document.mission(), file);
    keepForRecovery();
    preferences.used(file);
    planner.say("Saved " + file);
    return true;
  }

  void importRoutes() {
    dialogs.fileToOpen("Import Routes", ROUTES).ifPresent(this::importRoutes);
  }

  private void importRoutes(Path file) {
    OpenSite site =
        document.openSite(planner.plugins()).with(document.mission().withRoutes(List.of()));
    Terrain terrain = site.terrain();
    List<String> warnings = new CopyOnWriteArrayList<>();
    planner
        .background()
        .run(
            "The routes could not be imported",
            () -> site.plusRoutes(file, warnings::add, route -> {}),
            imported -> {
              List<Route> routes = imported.mission().routes();
              planner.routes().add("Import Routes", routes);
              List<String> notes =
                  imported.notes().stream().filter(note -> !site.notes().contains(note)).toList();
              document.addImportNotes(notes);
              notes.stream().findFirst().ifPresent(planner::say);
              List<MapPoint> points =
                  routes.stream()
                      .flatMap(route -> route.waypoints().stream())
                      .map(terrain.projection()::toMap)
                      .toList();
              planner.map().flyTo(points.stream().filter(terrain::contains).toList());
              if (!points.stream().allMatch(terrain::contains)) {
                warnings.add(
                    file
                        + ": some waypoints lie outside the DEM, so their route cannot be"
                        + " evaluated"
                        + (ReprojectedDem.isWide(terrain.stored())
                            ? "; move the DEM's centre to them, on the site's page"
                            : ""));
              }
              dialogs.warn(warnings);
            });
  }

  void chooseDem() {
    dialogs
        .fileToOpen("Change DEM", DEM)
        .ifPresent(dem -> moveTo("Change DEM", document.mission().site().withDem(dem.toString())));
  }

  void chooseCraters() {
    dialogs.fileToOpen("Choose Crater Catalogue", CRATERS).ifPresent(this::useCraters);
  }

  private void useCraters(Path file) {
    moveTo("Choose Crater Catalogue", document.mission().site().withCraters(Optional.of(file)));
  }

  void removeCraters() {
    moveTo("Remove Crater Catalogue", document.mission().site().withCraters(Optional.empty()));
  }

  void chooseFar() {
    dialogs
        .fileToOpen("Choose Far DEM", DEM)
        .ifPresent(
            dem ->
                moveTo(
                    "Choose Far DEM",
                    document.mission().site().withFar(Optional.of(dem.toString()))));
  }

  void removeFar() {
    moveTo("Remove Far DEM", document.mission().site().withFar(Optional.empty()));
  }

  void chooseCoarse() {
    dialogs
        .fileToOpen("Choose Coarse DEM", DEM)
        .ifPresent(
            dem ->
                moveTo(
                    "Choose Coarse DEM",
                    document.mission().site().withCoarse(Optional.of(dem.toString()))));
  }

  void removeCoarse() {
    moveTo("Remove Coarse DEM", document.mission().site().withCoarse(Optional.empty()));
  }

  void chooseCentre() {
    dialogs.ask(
        "Move Centre",
        "The latitude and longitude to work around, in degrees:",
        "",
        text ->
            moveTo(
                "Move Centre",
                document.mission().site().withCentre(Optional.of(Text.parsePlace(text)))));
  }

  private void moveTo(String edit, Site site) {
    Mission moved = document.mission().withSite(site);
    opener.open(
        "The site could not be opened",
        moved,
        opened -> {
          opened
              .mission()
              .settings()
              .forEach(
                  (group, values) -> {
                    if (!values.equals(moved.settings().get(group))) {
                      document.edit("Change Setting", document.mission().withGroup(group, values));
                    }
                  });
          document.editSite(edit, opened);
        });
  }

  /** Takes dropped files for what their content shows them to be. */
  void drop(List<Path> files) {
    for (Path file : files) {
      planner
          .background()
          .run("The file could not be opened", () -> actionFor(file), Runnable::run);
    }
  }

  private Runnable actionFor(Path file) {
    if (planner.plugins().mapSourceFor(file.toString()).isPresent()) {
      return PictureActions.forRaster(file, planner, () -> newFromDem(file));
    }
    if (file.toString().endsWith(".jsonl")) {
      return () -> planner.openLog(file);
    }
    if (Encoding.head(file, 1 << 12).stripLeading().startsWith("{")
        && JsonValue.read(file).find("format").isPresent()) {
      return () -> open(file);
    }
    return CraterFile.isOne(file) ? () -> useCraters(file) : () -> importRoutes(file);
  }
}
