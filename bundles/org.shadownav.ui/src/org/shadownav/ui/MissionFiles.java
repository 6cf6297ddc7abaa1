package org.shadownav.ui;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.shadownav.base.InputException;
import org.shadownav.mission.Demo;
import org.shadownav.mission.FileFingerprint;
import org.shadownav.mission.Mission;
import org.shadownav.mission.Site;
import org.shadownav.mission.files.MissionFile;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.document.Autosave;
import org.shadownav.ui.model.document.MissionDocument;
import org.shadownav.ui.model.document.OpenMission;
import org.shadownav.ui.model.document.UserPreferences;
import org.shadownav.ui.model.runtime.Change;
import org.shadownav.ui.views.Dialogs;

/** Opening and saving missions. Whatever fails leaves the open mission as it was. */
final class MissionFiles {
  private static final String NOT_OPENED = "The mission could not be opened";

  private static final Dialogs.Kind MISSION = new Dialogs.Kind("Missions", "*.json");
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
    dialogs.fileToOpen("New Mission from DEM", SiteFiles.DEM).ifPresent(this::newFromDem);
  }

  void newFromDem(Path dem) {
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
    opener.open(NOT_OPENED, Demo.sortie(), opened -> show(opened, false));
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
}
