package org.shadownav.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shadownav.application.results.ResultSummary;
import org.shadownav.application.results.StoredResults;
import org.shadownav.mission.Mission;
import org.shadownav.mission.Site;
import org.shadownav.mission.files.MissionFile;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.FilterConfiguration;
import org.shadownav.simulation.drive.DriveStep;
import org.shadownav.ui.model.document.OpenMission;
import org.shadownav.ui.model.runtime.BackgroundExecutor;
import org.shadownav.ui.model.runtime.Events;

class StoredResultsTest {
  private final BlockingQueue<Runnable> ui = new LinkedBlockingQueue<>();
  private final PluginSet plugins = LevelSitePlanner.levelPlugins();
  private Path file;
  private Path craters;
  private PlannerModel planner;
  private ResultSummary evaluated;

  @BeforeEach
  void evaluateASavedMission(@TempDir Path folder) throws IOException, InterruptedException {
    file = folder.resolve("plan.json");
    craters = Files.writeString(folder.resolve("craters.csv"), "x,y,diameter_m\n60,15,10\n");
    Mission mission =
        Mission.on(Site.of("level:ground").withCraters(Optional.of(craters)))
            .withGroup("evaluation", Map.of("runs", 3, "sensing", "ideal", "filter", "odometry"))
            .plus(
                new Route("East", List.of(LevelSitePlanner.at(0, 0), LevelSitePlanner.at(100, 0))));
    save(mission);
    open();
    evaluate();
    evaluated = planner.results().summary().orElseThrow();
  }

  private void save(Mission mission) {
    new MissionFile(FilterConfiguration.allGroups(plugins)).write(mission, file);
  }

  /** Ends the last planner, and starts another on the mission's file. */
  private void open() {
    if (planner != null) {
      planner.jobs().cancelAll();
      planner.keeper().flush();
    }
    planner =
        new PlannerModel(
            plugins,
            new Events(new DirectBroker()),
            new BackgroundExecutor(
                ui::add,
                (title, failure) -> {
                  throw new AssertionError(title, failure);
                }),
            OpenMission.read(file, plugins));
    planner.keeper().flush();
    while (!ui.isEmpty()) {
      ui.remove().run();
    }
  }

  private void evaluate() throws InterruptedException {
    planner.results().evaluate();
    runUntil(() -> !planner.results().isEvaluating());
  }

  private void runUntil(BooleanSupplier done) throws InterruptedException {
    while (!done.getAsBoolean()) {
      ui.poll(60, TimeUnit.SECONDS).run();
    }
  }

  private void changeDrift() {
    planner
        .document()
        .edit("Drift", planner.document().mission().with(SettingGroup.ROVER, "odometryDrift", 0.2));
  }

  @Test
  void aResultIsShownWholeOnOpeningAndItsRunsPlay() throws InterruptedException {
    open();
    assertThat(planner.results().summary()).contains(evaluated);
    assertThat(planner.results().isOutdated()).isFalse();
    runUntil(planner.playback()::isReady);
    planner.playback().seek(0);
    assertThat(
            planner.playback().shown().orElseThrow().steps().stream()
                .mapToDouble(DriveStep::error)
                .max())
        .hasValue(evaluated.routes().get(0).maxError().median());
  }

  @Test
  void aResultIsOutdatedByAFileOrASettingThatChangedWhileItWasStored() throws IOException {
    save(planner.document().mission().with(SettingGroup.ROVER, "odometryDrift", 0.2));
    open();
    assertThat(planner.results().isOutdated()).isTrue();
    assertThat(planner.results().whatChanged()).isEqualTo("the setting rover.odometryDrift");
    Files.writeString(craters, "x,y,diameter_m\n60,16,10\n");
    open();
    assertThat(planner.results().whatChanged()).isEqualTo("the file craters.csv");
    assertThat(planner.results().of(evaluated.routes().get(0).route())).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"empty", "cut", "flipped"})
  void aDamagedFileCostsOnlyTheResults(String damage) throws IOException, InterruptedException {
    planner.keeper().flush();
    Path stored = StoredResults.fileOf(file);
    byte[] bytes = Files.readAllBytes(stored);
    bytes[bytes.length / 2] ^= 1;
    Files.write(
        stored,
        Arrays.copyOf(
            bytes, Map.of("empty", 0, "cut", bytes.length / 2).getOrDefault(damage, bytes.length)));
    open();
    assertThat(planner.results().summary()).isEmpty();
    assertThat(planner.keeper().problem().orElseThrow())
        .contains("plan.results.json.gz", "damaged");
    evaluate();
    open();
    assertThat(planner.results().summary()).isPresent();
    assertThat(stored.resolveSibling("plan.results.json.gz.bak")).exists();
  }

  @Test
  void discardedEditsLeaveTheStoredResultAlone() throws InterruptedException {
    changeDrift();
    evaluate();
    open();
    assertThat(planner.results().summary()).contains(evaluated);
  }

  @Test
  void aPinAndTheImportNotesAreKeptAndThePinNamesWhatDiffers() throws InterruptedException {
    planner.results().pin();
    planner.document().addImportNotes(List.of("east.kml: read as degrees"));
    changeDrift();
    evaluate();
    save(planner.document().mission());
    planner.document().savedAs(planner.document().mission(), file);
    open();
    assertThat(planner.results().pinned()).containsExactly(evaluated);
    assertThat(evaluated.inputs().changesTo(planner.results().summary().orElseThrow().inputs()))
        .singleElement()
        .asString()
        .startsWith("rover.odometryDrift: ")
        .endsWith(" → 0.2");
    assertThat(planner.document().openSite(plugins).notes()).contains("east.kml: read as degrees");
  }

  @Test
  void anotherMissionShowsNoneOfTheseResults() {
    planner.results().pin();
    planner
        .document()
        .replace(
            OpenMission.of(Mission.on(Site.of("level:other")), Optional.empty(), plugins), false);
    assertThat(planner.results().summary()).isEmpty();
    assertThat(planner.results().pinned()).isEmpty();
    open();
    assertThat(planner.results().pinned()).containsExactly(evaluated);
  }

  /** The fixture is as the second release's window wrote it, with margins and a pin. */
  @Test
  void anEarlierReleasesResultsOpenWholeAndAreNotCurrent() throws IOException {
    Path stored =
        Path.of(
            System.getProperty("shadownav.root"),
            "releng/acceptance/fixtures/version-2/mission.results.json.gz");
    planner.keeper().flush();
    Files.write(StoredResults.fileOf(file), Files.readAllBytes(stored));
    open();

    assertThat(planner.keeper().problem()).isEmpty();
    assertThat(planner.results().isOutdated()).isTrue();
    assertThat(planner.results().whatChanged()).isEqualTo("the planner's version");

    new StoredResults(planner.results().summary(), planner.results().pinned(), List.of())
        .write(file);
    assertThat(leaves(StoredResults.fileOf(file))).containsAllEntriesOf(leaves(stored));
  }

  /** Each value in a file of results, by its path. */
  private static Map<String, String> leaves(Path file) throws IOException {
    Map<String, String> leaves = new HashMap<>();
    try (JsonParser json =
        new JsonFactory().createParser(new GZIPInputStream(Files.newInputStream(file)))) {
      while (json.nextToken() != null) {
        if (json.currentToken().isScalarValue()) {
          leaves.put(json.getParsingContext().pathAsPointer().toString(), json.getText());
        }
      }
    }
    return leaves;
  }
}
