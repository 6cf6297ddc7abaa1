package org.shadownav.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Uses the window as a person does, and believes only the screen and the files. */
class WindowTest extends ProductTest {
  private static final int FIRST_ROUTE = 0x0072b2;
  private static final int SECOND_ROUTE = 0xe69f00;

  private static final int ESTIMATE = 0x35d6ff;
  private static final int SELECTED_WAYPOINT = 0xffd23f;

  private static final String PREFERENCES =
      "config/shadownav/workspace/.metadata/.plugins/org.eclipse.core.runtime/.settings/org.shadownav.ui.prefs";

  private Screen screen;

  @AfterEach
  void closeTheScreen() {
    if (screen != null) {
      screen.close();
    }
  }

  private void open(int scale, String... serverOptions) throws IOException {
    screen = new Screen(shell, scale, serverOptions);
    screen.startPlannerOnBareGround();
    awaitTerrain();
  }

  private int[] map() throws IOException {
    return screen.pixels(310, 130, 1070, 480);
  }

  private void awaitOnMap(String what, int colour) throws IOException {
    screen.await(what, () -> IntStream.of(map()).filter(pixel -> pixel == colour).count() > 30);
  }

  /** Shaded relief: a good part of the map is grey, in many shades. */
  private void awaitTerrain() throws IOException {
    screen.await(
        "terrain",
        () -> {
          int[] greys =
              IntStream.of(map())
                  .filter(
                      pixel ->
                          pixel == (pixel & 0xff) * 0x010101
                              && pixel > 0x303030
                              && pixel < 0xf0f0f0)
                  .toArray();
          return greys.length > 60_000 && IntStream.of(greys).distinct().count() > 60;
        });
  }

  private void awaitWaypointAt(int x, int y) throws IOException {
    screen.await(
        "a waypoint under the pointer",
        () ->
            IntStream.of(screen.pixels(x - 1, y - 1, 3, 3))
                .allMatch(pixel -> pixel == SELECTED_WAYPOINT));
  }

  private void draw(int... xy) throws IOException {
    screen.keys("ctrl+r");
    for (int i = 0; i < xy.length; i += 2) {
      screen.click(xy[i], xy[i + 1]);
      awaitWaypointAt(xy[i], xy[i + 1]);
    }
    screen.keys("Return");
  }

  private JsonNode json(String name) throws IOException {
    screen.await(name, () -> Files.exists(shell.folder().resolve(name)));
    return new ObjectMapper().readTree(shell.read(name));
  }

  @Test
  void aPlannerComparesTwoRoutesOnRealTerrainAndFindsThemAgain() throws IOException {
    Path dem = Shell.data("dem/npc-5m.tif");
    open(1);
    screen.choose("ctrl+n", "New Mission", dem);
    screen.awaitTitle("npc-5m - ");
    screen.awaitIdle();
    // The tree's page "Main settings" has the runs in its fourth field.
    screen.click(80, 136);
    screen.click(150, 546);
    screen.keys("ctrl+a 4 Return");
    draw(630, 520, 690, 300, 690, 190);
    draw(700, 480, 1000, 300, 1020, 450);
    // There is no F5: an edit is enough.
    screen.keys("ctrl+z");
    screen.awaitResults();

    int[] before = map();
    screen.click(360, 729);
    screen.await("the best route to be selected", () -> !Arrays.equals(map(), before));
    screen.keys("F8");
    awaitOnMap("the rover", ESTIMATE);
    int[] playing = map();
    screen.await("the rover to move", () -> !Arrays.equals(map(), playing));
    screen.keys("F8");

    screen.choose("ctrl+s", "Save Mission", shell.folder().resolve("plan.json"));
    screen.awaitTitle("npc-5m (plan.json)");
    assertThat(json("plan.json").findValues("waypoints"))
        .extracting(JsonNode::size)
        .containsExactly(3, 2);
    screen.choose(
        "ctrl+e", "Export Report", Files.createDirectory(shell.folder().resolve("exported")));
    assertThat(json("plan.json").at("/settings/evaluation/runs").asInt()).isEqualTo(4);
    assertThat(json("exported/report.json").get("routes").findValuesAsText("overSlopeLimit"))
        .containsExactly("false", "true");
    shell.shadownav("evaluate plan.json --out typed").ok();
    assertThat(shell.read("exported/report.html")).isEqualTo(shell.read("typed/report.html"));
    screen.awaitTitle("npc-5m (plan.json)");
    screen.keys("ctrl+q");
    screen.awaitExit();

    screen.startPlanner();
    screen.awaitTitle("npc-5m (plan.json)");
    awaitTerrain();
    awaitOnMap("the first route", FIRST_ROUTE);
    awaitOnMap("the second route", SECOND_ROUTE);
    screen.awaitResults();
    screen.choose("ctrl+shift+s", "Save Mission", shell.folder().resolve("again.json"));
    assertThat(json("again.json")).isEqualTo(json("plan.json"));

    Path model = shell.folder().resolve("My Net.onnx");
    OnnxModel.sum(1, 1, 1).write(model);
    screen.awaitTitle("npc-5m (again.json)");
    screen.choose("ctrl+shift+p", "Install Plug-in", model);
    screen.awaitTitle("Install Network");
    screen.keys("alt+i");
    screen.awaitTitle("npc-5m (again.json)");
    assertThat(shell.folder().resolve("data/shadownav/plugins/my-net.jar")).exists();
  }

  /** One window serves for both, as starting it takes most of the time. */
  @Test
  void withoutOpenGlTheMapEditsTheSameAndUnsavedWorkOutlivesBadFilesAClosingAndACrash()
      throws IOException {
    open(1, "-extension", "GLX");
    screen.keys("alt+s w");
    screen.await(
        "the option", () -> shell.read(PREFERENCES).contains("estimateWhileEditing=false"));
    editsLandTrue();
    String missingDem =
        "{\"format\": \"shadownav-mission\", \"version\": 1, \"site\": {\"dem\": \"gone.tif\"}}";
    for (String content : List.of(missingDem, missingDem.substring(0, 30))) {
      screen.choose("ctrl+o", "Open Mission", shell.write("bad.json", content));
      screen.awaitTitle("The mission could not be opened");
      screen.keys("Escape");
      screen.awaitTitle("*Bare");
    }
    screen.keys("ctrl+q");
    screen.awaitTitle("Save Mission");
    screen.keys("Escape");
    screen.awaitTitle("*Bare");
    screen.crashPlanner();

    screen.startPlanner();
    screen.awaitTitle("Recover Unsaved Work");
    screen.keys("Return");
    screen.awaitTitle("*Bare");
    screen.choose("ctrl+shift+s", "Save Mission", shell.folder().resolve("kept.json"));
    assertThat(json("kept.json").findValues("waypoints"))
        .extracting(JsonNode::size)
        .containsExactly(2, 2);
  }

  @Test
  void stationsAreClickedIntoALoopAndTypedIn() throws IOException {
    open(1, "-extension", "GLX");
    screen.keys("alt+s w");
    screen.keys("ctrl+t");
    for (int x : new int[] {450, 700}) {
      screen.click(x, 350);
      awaitWaypointAt(x, 350);
    }
    screen.click(451, 351);
    awaitWaypointAt(450, 350);
    screen.click(330, 740);
    screen.keys("Return A Tab B Tab 9 0 m i n Return space");
    screen.choose("ctrl+shift+s", "Save Mission", shell.folder().resolve("sortie.json"));

    JsonNode waypoints = json("sortie.json").at("/routes/1/waypoints");
    assertThat(waypoints.get(2)).isEqualTo(waypoints.get(0));
    assertThat(
            Stream.of("name", "activity", "dwell", "haven")
                .map(key -> waypoints.path(1).path(key).asText()))
        .containsExactly("A", "B", "1.5", "true");
  }

  @Test
  void atDoubleScaleClicksAndDragsLandTrueOnTheGlobe() throws IOException {
    open(2);
    screen.keys("alt+s w");
    editsLandTrue();
    int[] globe = map();
    screen.keys("ctrl+2");
    screen.await(
        "the 2-D map, which shows that this was the globe",
        () ->
            IntStream.of(screen.pixels(599, 479, 3, 3))
                .noneMatch(pixel -> pixel == SELECTED_WAYPOINT));
    assertThat(map()).isNotEqualTo(globe);
  }

  private void editsLandTrue() throws IOException {
    draw(400, 500, 500, 520);
    screen.drag(500, 520, 600, 480);
    awaitWaypointAt(600, 480);
  }
}
