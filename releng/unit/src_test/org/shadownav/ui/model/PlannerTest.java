package org.shadownav.ui.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shadownav.api.Frame;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;
import org.shadownav.api.Prior;
import org.shadownav.base.text.Times;
import org.shadownav.layer.standard.ShadowLayer;
import org.shadownav.localization.DriveLog;
import org.shadownav.mission.FileFingerprint;
import org.shadownav.mission.Mission;
import org.shadownav.mission.RoverPreset;
import org.shadownav.mission.Site;
import org.shadownav.mission.files.MissionFile;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.planning.Objective;
import org.shadownav.plugins.PluginStatus;
import org.shadownav.power.Timeline;
import org.shadownav.report.route.RouteSummary;
import org.shadownav.simulation.drive.DriveStep;
import org.shadownav.ui.develop.FilterComparison;
import org.shadownav.ui.model.document.Autosave;
import org.shadownav.ui.model.document.OpenMission;
import org.shadownav.ui.model.document.StationEditor;
import org.shadownav.ui.model.map.DrawnLayer;
import org.shadownav.ui.model.map.Layer;
import org.shadownav.ui.model.map.PointPicker;
import org.shadownav.ui.model.results.EvaluationState;
import org.shadownav.ui.model.results.Playback;

class PlannerTest extends LevelSitePlanner {
  @Test
  void everyEditCanBeUndoneAndMadeAgain() {
    draw(at(0, 0), at(100, 0));
    Site other = Site.of("level:other");
    List<Runnable> edits =
        List.of(
            routes::insertAfterSelected,
            () -> routes.move(1, at(50, 50)),
            routes::deleteWaypoint,
            routes::reverse,
            routes::duplicate,
            () -> routes.schedule(old -> old.withSpeed(OptionalDouble.of(2))),
            () -> routes.rename("B"),
            routes::delete,
            () -> document.edit("Rover", RoverPreset.VIPER.applyTo(document.mission())),
            () ->
                document.editSite(
                    "DEM", OpenMission.of(Mission.on(other), Optional.empty(), plugins)));
    for (Runnable edit : edits) {
      Mission before = document.mission();
      edit.run();
      Mission after = document.mission();
      document.undo();
      assertThat(document.mission()).isEqualTo(before).isNotEqualTo(after);
      assertThat(document.terrain().location()).isEqualTo(before.site().dem());
      document.redo();
      assertThat(document.mission()).isEqualTo(after);
    }
    while (document.undoable().isPresent()) {
      document.undo();
    }
    assertThat(document.isDirty()).isFalse();
  }

  @Test
  void stationsArePlacedEditedOnEveryRouteAndTimedUnderOneCursor() throws InterruptedException {
    routes.startDrawing(true);
    Stream.of(at(-100, 0), at(100, 0), at(0, 100)).forEach(routes::draw);
    routes.finishAtStart();
    routes.duplicate();
    StationEditor stations = new StationEditor(document);
    stations.change(0, station -> station.named("Lander"));
    stations.change(1, station -> station.withDwell(10));
    assertThat(document.mission().routes().get(0).stations())
        .extracting(station -> station.name() + station.dwell())
        .containsExactly("Lander0.0", "Station 210.0", "Station 30.0", "Lander0.0");

    planner.results().evaluate();
    runUntil(planner.playback()::isReady);
    Timeline line = planner.playback().route().orElseThrow().timeline();
    for (double hours : new double[] {2, 9}) {
      planner.playback().pointAtTime(hours);
      assertThat(planner.playback().distance().orElseThrow()).isBetween(199.0, 202.0);
      assertThat(planner.layers().time()).isEqualTo(line.after(hours));
    }
  }

  @Test
  void aSuggestedLoopKeepsItsWayHome() throws InterruptedException {
    planner.picker().beginSuggestion(Objective.SHORTEST);
    Stream.of(at(-100, 0), at(100, 0)).forEach(place -> planner.picker().add(place, true));
    planner.picker().add(at(-100, 0), false);
    runUntil(() -> document.route().isPresent());
    assertThat(document.route().orElseThrow().isLoop()).isTrue();
  }

  @Test
  void undoingWhileDrawingNeverExtendsAnOlderRoute() {
    draw(at(0, 0), at(100, 0));
    routes.startDrawing();
    routes.draw(at(0, 50));
    document.undo();
    routes.draw(at(0, 60));
    routes.finishDrawing();
    assertThat(document.mission().routes())
        .singleElement()
        .extracting(Route::waypoints)
        .isEqualTo(List.of(at(0, 0), at(100, 0)));
  }

  @Test
  void anEditOutdatesTheResultsOfWhatItTouchesUntilItIsUndone() throws InterruptedException {
    draw(at(0, 0), at(100, 0));
    draw(at(0, 50), at(100, 50));
    EvaluationState results = planner.results();
    results.evaluate();
    runUntil(planner.playback()::isReady);
    routes.move(0, at(5, 5));
    assertThat(results.isOutdated()).isTrue();
    assertThat(document.mission().routes().stream().map(route -> results.of(route).isPresent()))
        .containsExactly(true, false);
    assertThat(planner.playback().isReady()).isFalse();
    document.undo();
    assertThat(results.isOutdated()).isFalse();
    document.edit("Drift", document.mission().with(SettingGroup.ROVER, "odometryDrift", 0.05));
    assertThat(document.mission().routes()).allMatch(route -> results.of(route).isEmpty());
  }

  @Test
  void pointingAtAChartMovesTheRoverOfTheRunThatWasScored() throws InterruptedException {
    draw(at(0, 0), at(200, 0));
    planner.results().evaluate();
    Playback playback = planner.playback();
    runUntil(playback::isReady);
    playback.pointAt(OptionalDouble.of(120));
    assertThat(playback.step().orElseThrow().along()).isCloseTo(120, within(1.1));
    assertThat(playback.shown().orElseThrow().steps().stream().mapToDouble(DriveStep::error).max())
        .hasValue(playback.route().orElseThrow().maxError().median());
  }

  @Test
  void aRunThatIsAskedForEarlyPlaysWhenItArrivesUnlessItsRouteIsLeft() throws InterruptedException {
    draw(at(0, 0), at(200, 0));
    Playback playback = planner.playback();
    assertThat(playback.canPlay()).isFalse();
    planner.results().evaluate();
    runUntil(playback::canPlay);
    playback.togglePlaying();
    assertThat(playback.isWaiting()).isTrue();
    runUntil(playback::isReady);
    assertThat(playback.isPlaying()).isTrue();

    planner.results().evaluate();
    runUntil(() -> !playback.isReady());
    playback.togglePlaying();
    assertThat(playback.isWaiting()).isTrue();
    routes.move(0, at(5, 5));
    document.undo();
    runUntil(playback::isReady);
    assertThat(playback.isPlaying()).isFalse();
  }

  @Test
  void aCancelledReplayIsNotOnItsWay() throws InterruptedException {
    draw(at(0, 0), at(200, 0));
    planner.results().evaluate();
    Playback playback = planner.playback();
    runUntil(() -> playback.route().isPresent());
    assertThat(playback.canPlay()).isTrue();
    planner.jobs().cancelAll();
    assertThat(playback.canPlay()).isFalse();
  }

  @Test
  void aDriveLogPlaysInPlaceOfARunUntilItIsStopped(@TempDir Path folder)
      throws IOException, InterruptedException {
    Frame ahead = new Frame(new Offset(1, 0), 90, List.of());
    Path log =
        Files.writeString(
            folder.resolve("drive.jsonl"),
            new DriveLog(new Prior(new MapPoint(5, 5), 3, 0.02), Collections.nCopies(30, ahead))
                .text());
    Playback playback = planner.playback();
    List<String> warnings = new ArrayList<>();
    Files.writeString(log, Files.readString(log).replaceFirst("\"edges\"", "\"slip\":0,$0"));
    planner.openLog(log, warnings::addAll);
    runUntil(playback::isReady);
    assertThat(warnings).singleElement().asString().contains("\"slip\"");
    assertThat(playback.step().orElseThrow().estimate().mean().x()).isCloseTo(35, within(1e-6));
    assertThat(playback.log().orElseThrow().replay().hasTruth()).isFalse();
    playback.stop();
    assertThat(playback.log()).isEmpty();
    Files.writeString(folder.resolve("truth.csv"), "x,y\n1,1\n");
    planner.openLog(log, warnings::addAll);
    runUntil(() -> !failures.isEmpty());
    assertThat(failures.get(0)).hasMessageContaining("truth.csv: 1 row");
  }

  @Test
  void aSuggestedRouteGoesRoundADrawnZoneAndIsEvaluated() throws InterruptedException {
    PointPicker picker = planner.picker();
    picker.begin(PointPicker.Purpose.ZONE);
    Stream.of(at(-20, -100), at(20, -100), at(0, 100)).forEach(place -> picker.add(place, false));
    picker.finish();
    picker.begin(PointPicker.Purpose.SUGGESTION);
    Stream.of(at(-100, 0), at(100, 0)).forEach(place -> picker.add(place, false));
    runUntil(() -> planner.results().evaluation().isPresent());
    assertThat(planner.results().evaluation().orElseThrow().routes())
        .isNotEmpty()
        .allMatch(route -> route.breaches().isEmpty() && route.course().length() > 280);
  }

  @ParameterizedTest
  @CsvSource({"SHORTEST, Shortest", "SAFEST, Safest"})
  void aSuggestionHasTheObjectiveThatWasAskedFor(Objective objective, String name)
      throws InterruptedException {
    planner.picker().beginSuggestion(objective);
    Stream.of(at(-100, 0), at(100, 0)).forEach(place -> planner.picker().add(place, false));
    runUntil(() -> planner.results().evaluation().isPresent());
    assertThat(document.mission().routes()).extracting(Route::name).containsExactly(name);
  }

  @Test
  void shadowsFollowTheClock() throws InterruptedException {
    planner.map().setVisible(Layer.SHADOWS, true);
    planner.pluginState().update(withLayer(new ShadowLayer()));
    Set<Double> seen = new HashSet<>();
    for (int days : new int[] {0, 91, 182, 273}) {
      planner.layers().setLater(24 * days);
      String caption = "Shadows at " + Times.text(planner.layers().time());
      runUntil(() -> planner.jobs().isIdle());
      assertThat(planner.layers().failureOf(Layer.SHADOWS)).isEmpty();
      assertThat(failures).isEmpty();
      assertThat(planner.layers().drawn()).extracting(DrawnLayer::caption).containsExactly(caption);
      seen.add(planner.layers().drawn().get(0).at(0, 0, 1));
    }
    // Summer and winter at the pole.
    assertThat(seen).contains(0.0, 100.0);
  }

  @Test
  void twoFiltersAreComparedOnTheSameSeeds() throws InterruptedException {
    draw(at(0, 0), at(200, 0));
    document.edit("Bare", document.mission().with(SettingGroup.LANDMARKS, "density", 0));
    FilterComparison filterComparison =
        new FilterComparison(document, planner.events(), planner.jobs(), planner::plugins);
    filterComparison.start(
        List.of(
            new FilterComparison.Choice("robust", "systematic"),
            new FilterComparison.Choice("odometry", "systematic")));
    runUntil(() -> !filterComparison.sides().isEmpty());
    assertThat(filterComparison.sides())
        .extracting(side -> side.scenario().estimator().filter().id())
        .containsExactly("robust", "odometry");
    assertThat(filterComparison.sides().get(0).routes().get(0).finalError().p95())
        .isCloseTo(
            filterComparison.sides().get(1).routes().get(0).finalError().p95(), within(1e-6));
    assertThat(filterComparison.isOutdated()).isFalse();
    routes.reverse();
    assertThat(filterComparison.isOutdated()).isTrue();
  }

  @Test
  void aCancelledEvaluationLeavesNoResultAndARefusedOneSaysWhy() throws InterruptedException {
    draw(at(0, 0), at(100, 0));
    planner.results().evaluate();
    planner.jobs().cancelAll();
    routes.move(1, at(900, 0));
    planner.results().evaluate();
    runUntil(() -> !failures.isEmpty());
    assertThat(failures.get(0)).hasMessageContaining("\"Route 1\" leaves level:ground");
    assertThat(planner.results().evaluation()).isEmpty();
  }

  @Test
  void theWorkOfARunningPlannerIsNotOfferedForRecovery(@TempDir Path folder) {
    MissionFile files = new MissionFile(SettingGroup.CORE);
    try (Autosave running = new Autosave(folder, files);
        Autosave next = new Autosave(folder, files)) {
      running.keep(Optional.of(document.mission()), Optional.empty(), FileFingerprint.NONE);
      running.afterWriting(() -> {}).join();
      assertThat(folder.toFile().list()).hasSize(1);
      assertThat(next.leftover()).isEmpty();
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aResultIsOutdatedWhileAPluginThatMadeItIsReplaced() throws InterruptedException {
    draw(at(0, 0), at(100, 0));
    planner.results().evaluate();
    runUntil(() -> !planner.results().isEvaluating());
    Function<String, List<PluginStatus>> with =
        version ->
            List.of(
                new PluginStatus(
                    Optional.empty(), PluginStatus.State.ACTIVE, "", levelPlugins(version).all()));

    planner.pluginState().update(with.apply("2"));
    assertThat(planner.results().isOutdated()).isTrue();
    assertThat(planner.results().whatChanged()).contains("resampler", "systematic");
    planner.pluginState().update(with.apply("1"));
    assertThat(planner.results().isOutdated()).isFalse();
  }

  @Test
  void aJobThatDiesOfAnErrorEndsAndIsReported() throws InterruptedException {
    for (Error error :
        List.of(new OutOfMemoryError(), new StackOverflowError(), new NoClassDefFoundError())) {
      planner
          .jobs()
          .start(
              "Failing",
              "It failed",
              job -> {
                throw error;
              },
              none -> {});
      runUntil(() -> !planner.jobs().isRunning("Failing"));

      assertThat(failures).endsWith(error);
    }
  }

  @Test
  void anotherStartTimeDrivesNoRunAgain() throws InterruptedException {
    draw(at(0, 0), at(200, 0));
    planner.results().evaluate();
    runUntil(() -> !planner.results().isEvaluating());
    RouteSummary before = planner.results().selected().orElseThrow();
    Instant later = before.timeline().start().plus(Duration.ofDays(3));
    routes.schedule(old -> old.withStart(Optional.of(later)));
    planner.results().evaluate();
    runUntil(() -> !planner.results().isEvaluating());
    RouteSummary after = planner.results().selected().orElseThrow();
    assertThat(after.timeline().start()).isEqualTo(later);
    assertThat(after.bins()).isEqualTo(before.bins());
    // Only driving makes these anew.
    assertThat(after.pessimistic().orElseThrow().withinLimit())
        .isSameAs(before.pessimistic().orElseThrow().withinLimit());
  }

  @Test
  void theRulerMeasuresAndChangesNothing() {
    planner.picker().begin(PointPicker.Purpose.RULER);
    Stream.of(at(0, 100), at(0, 400), at(400, 400))
        .forEach(place -> planner.picker().add(place, false));
    assertThat(planner.picker().hint())
        .startsWith("700 m in all. Last leg: 400 m at 90° from true north, up 0.0 m");
    planner.picker().finish();
    assertThat(document.isDirty()).isFalse();
  }
}
