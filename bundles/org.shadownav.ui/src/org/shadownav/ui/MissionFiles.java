package org.shadownav.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.shadownav.api.MapPoint;
import org.shadownav.base.InputException;
import org.shadownav.base.JsonValue;
import org.shadownav.base.TextFile;
import org.shadownav.mission.Demo;
import org.shadownav.mission.Mission;
import org.shadownav.mission.MissionFile;
import org.shadownav.mission.RouteFile;
import org.shadownav.mission.Site;
import org.shadownav.terrain.CraterFile;
import org.shadownav.terrain.Terrain;
import org.shadownav.ui.model.Change;
import org.shadownav.ui.model.Document;
import org.shadownav.ui.model.Memory;
import org.shadownav.ui.model.Opened;
import org.shadownav.ui.model.Planner;
import org.shadownav.ui.model.Recovery;

/** Opening, saving and importing. Whatever fails leaves the open mission as it was. */
final class MissionFiles {
  static final String NOT_OPENED = "The mission could not be opened";

  private static final Dialogs.Kind MISSION = new Dialogs.Kind("Missions", "*.json");
  private static final Dialogs.Kind DEM =
      new Dialogs.Kind("GeoTIFF DEMs", "*.tif;*.tiff;*.TIF;*.TIFF");
  private static final Dialogs.Kind CRATERS = new Dialogs.Kind("Crater catalogues", "*.csv");
  private static final Dialogs.Kind ROUTES = new Dialogs.Kind("Routes", "*.geojson;*.json;*.csv");

  private final Planner planner;
  private final Document document;
  private final Dialogs dialogs;
  private final Memory memory;
  private final Recovery recovery;
  private final MissionFile format;
  private Optional<Mission> kept = Optional.empty();

  MissionFiles(
      Planner planner, Dialogs dialogs, Memory memory, Recovery recovery, MissionFile format) {
    this.planner = planner;
    document = planner.document();
    this.dialogs = dialogs;
    this.memory = memory;
    this.recovery = recovery;
    this.format = format;
    planner.events().on(this::keepForRecovery, Change.SELECTION);
  }

  /** Every edit is followed by a change of selection; the steps of a drag are not. */
  private void keepForRecovery() {
    Optional<Mission> unsaved =
        Optional.of(document.mission()).filter(mission -> document.isDirty());
    if (!unsaved.equals(kept)) {
      kept = unsaved;
      recovery.keep(unsaved, document.file());
    }
  }

  void offerRecovery() {
    recovery
        .leftover()
        .ifPresent(
            left -> {
              int answer =
                  dialogs.choose(
                      "Recover Unsaved Work",
                      "The planner ended without saving "
                          + left.origin()
                              .map(file -> "the changes to " + file)
                              .orElse("a new mission")
                          + ". Recover that work?",
                      "&Recover",
                      "&Discard",
                      "&Later");
              if (answer == 1) {
                left.discard();
              } else if (answer == 0) {
                planner
                    .background()
                    .run(
                        "The work in " + left.copy() + " could not be recovered",
                        () -> Opened.of(format.read(left.copy()), left.origin(), planner.plugins()),
                        opened -> {
                          if (mayDiscard()) {
                            replace(opened, true);
                            recovery.afterWriting(left::discard);
                          }
                        });
              }
            });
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
    load(
        "The DEM could not be opened",
        () -> Opened.of(Mission.on(Site.of(dem.toString())), Optional.empty(), planner.plugins()));
  }

  void open() {
    dialogs.fileToOpen("Open Mission", MISSION).ifPresent(this::open);
  }

  void open(Path file) {
    load(NOT_OPENED, () -> Opened.read(file, planner.plugins()));
  }

  void openDemo() {
    load(NOT_OPENED, () -> Opened.of(Demo.mission(), Optional.empty(), planner.plugins()));
  }

  private void load(String titleIfFailed, Supplier<Opened> reader) {
    planner.say("Opening…");
    planner
        .background()
        .run(
            titleIfFailed,
            reader,
            opened -> {
              // If the user saves over the very file that was read, what is open is the newer of
              // the two.
              boolean reverts =
                  opened.file().isPresent()
                      && opened.file().equals(document.file())
                      && document.isDirty();
              if (!mayDiscard() || reverts && !document.isDirty()) {
                opened.ground().close();
              } else {
                replace(opened, false);
              }
            },
            () -> planner.say(""));
  }

  private void replace(Opened opened, boolean unsaved) {
    document.replace(opened, unsaved);
    opened.file().ifPresent(memory::used);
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
    try {
      format.write(document.mission(), file);
    } catch (InputException e) {
      dialogs.failure("The mission could not be saved", e);
      return false;
    }
    document.savedAs(document.mission(), file);
    keepForRecovery();
    memory.used(file);
    planner.say("Saved " + file);
    return true;
  }

  void importRoutes() {
    dialogs.fileToOpen("Import Routes", ROUTES).ifPresent(this::importRoutes);
  }

  private void importRoutes(Path file) {
    Terrain terrain = document.terrain();
    List<String> warnings = new CopyOnWriteArrayList<>();
    planner
        .background()
        .run(
            "The routes could not be imported",
            () -> RouteFile.read(file, terrain, warnings::add),
            routes -> {
              planner.routes().add("Import Routes", routes);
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
                        + " evaluated");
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

  private void moveTo(String edit, Site site) {
    Mission moved = document.mission().withSite(site);
    planner
        .background()
        .run(
            "The site could not be opened",
            () -> Opened.of(moved, Optional.empty(), planner.plugins()),
            opened -> document.editSite(edit, opened));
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
      return () -> newFromDem(file);
    }
    if (file.toString().endsWith(".jsonl")) {
      return () -> planner.openLog(file);
    }
    if (TextFile.read(file).stripLeading().startsWith("{")) {
      return JsonValue.read(file).find("format").isPresent()
          ? () -> open(file)
          : () -> importRoutes(file);
    }
    return CraterFile.isOne(file) ? () -> useCraters(file) : () -> importRoutes(file);
  }
}
