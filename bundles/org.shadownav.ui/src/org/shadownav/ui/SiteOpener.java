package org.shadownav.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.shadownav.base.AmbiguityQuestion;
import org.shadownav.base.InputException;
import org.shadownav.base.Progress;
import org.shadownav.mission.Mission;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.simulation.FilterConfiguration;
import org.shadownav.simulation.LoadedSite;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.document.OpenMission;
import org.shadownav.ui.views.Dialogs;

/** Opens a mission's site, and asks the user about whatever is missing or ambiguous. */
final class SiteOpener {
  private static final String CRATER_UNIT = "--crater-unit";
  private static final Map<String, String> ANSWERS =
      Map.of(
          "km",
          "&Kilometres",
          "m",
          "&Metres",
          "IAU_2015:30135",
          "&South Polar",
          "IAU_2015:30130",
          "&North Polar",
          "IAU_2015:30100",
          "&Degrees");
  private final PlannerModel planner;
  private final Dialogs dialogs;

  SiteOpener(PlannerModel planner, Dialogs dialogs) {
    this.planner = planner;
    this.dialogs = dialogs;
  }

  /** What is opened has the user's answers in its mission. If they give none, nothing follows. */
  void open(String titleIfFailed, Mission mission, Consumer<OpenMission> then) {
    Consumer<Mission> again = changed -> open(titleIfFailed, changed, then);
    planner.say("");
    planner
        .jobs()
        .start(
            PlannerModel.OPENING,
            titleIfFailed,
            job -> attempt(titleIfFailed, mission, then, again, job.stage("Converting with GDAL")),
            Runnable::run);
  }

  /** Off the UI thread: gives what is to be done on it. */
  private Runnable attempt(
      String title,
      Mission mission,
      Consumer<OpenMission> then,
      Consumer<Mission> again,
      Progress converting) {
    try {
      OpenMission opened = OpenMission.of(mission, Optional.empty(), planner.plugins(), converting);
      return () -> then.accept(opened);
    } catch (InputException e) {
      Optional<Path> gone =
          mission.site().named().stream().filter(file -> !Files.exists(file)).findFirst();
      Optional<String> absent =
          mission.site().dems().stream()
              .filter(LoadedSite.sites(planner.plugins())::containsKey)
              .filter(dem -> !LoadedSite.isHere(dem, planner.plugins()))
              .findFirst();
      if (gone.isPresent()) {
        return () -> locate(title, mission, gone.get(), again);
      }
      if (absent.isPresent()) {
        return () -> offerDownload(title, absent.get(), () -> again.accept(mission));
      }
      AmbiguityQuestion question = AmbiguityQuestion.in(e).orElseThrow(() -> e);
      return () -> ask(title, mission, question, again);
    }
  }

  private void locate(String title, Mission mission, Path gone, Consumer<Mission> again) {
    if (dialogs.choose(
            title,
            gone + " is no longer there. If it has moved, you can point to it.",
            "&Locate…",
            "Cancel")
        == 0) {
      dialogs
          .fileToOpen(
              "Locate " + gone.getFileName(),
              mission.site().craters().equals(Optional.of(gone))
                  ? SiteFiles.CRATERS
                  : SiteFiles.DEM)
          .ifPresent(
              found -> again.accept(mission.withSite(mission.site().relocated(gone, found))));
    }
  }

  private void offerDownload(String title, String dem, Runnable then) {
    if (dialogs.choose(
            title,
            dem + " has not been downloaded, or its copy is damaged. Download it now?",
            "&Download",
            "Cancel")
        == 0) {
      download(List.of(dem), then);
    }
  }

  /** Downloads with progress at the foot of the window, where it can be cancelled. */
  void download(List<String> dems, Runnable then) {
    planner
        .jobs()
        .start(
            "Downloading",
            "The DEM could not be downloaded",
            job -> {
              dems.forEach(
                  dem ->
                      LoadedSite.download(dem, planner.plugins(), job.stage("Downloading " + dem)));
              return then;
            },
            Runnable::run);
  }

  private void ask(
      String title, Mission mission, AmbiguityQuestion question, Consumer<Mission> again) {
    int chosen =
        dialogs.choose(
            title,
            question.cause() + ".\n\nWhich is it?",
            Stream.concat(
                    question.answers().stream().map(answer -> ANSWERS.getOrDefault(answer, answer)),
                    Stream.of("Cancel"))
                .toArray(String[]::new));
    if (chosen < 0 || chosen == question.answers().size()) {
      return;
    }
    String answer = question.answers().get(chosen);
    if (question.option().equals(CRATER_UNIT)) {
      again.accept(mission.withSite(mission.site().withCraterUnit(Optional.of(answer))));
    }
    for (SettingGroup group : FilterConfiguration.allGroups(planner.plugins())) {
      group.settings().stream()
          .filter(
              setting -> question.option().equals("--set " + group.name() + "." + setting.key()))
          .forEach(setting -> again.accept(mission.with(group, setting.key(), answer)));
    }
  }
}
