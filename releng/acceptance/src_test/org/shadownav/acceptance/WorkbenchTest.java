package org.shadownav.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The window as a platform: contributed views, layers, perspectives, and what it remembers. */
class WorkbenchTest extends ProductTest {
  private static final int KEEP_OUT = 0xff4d6d;
  private static final int LEVEL_GROUND = 0x919191;
  private static final int ESTIMATE = 0x35d6ff;
  private static final String WORKSPACE = "config/shadownav/workspace/.metadata/";

  private Screen screen;

  @AfterEach
  void closeTheScreen() {
    screen.close();
  }

  private long onMap(int colour) throws IOException {
    return IntStream.of(screen.pixels(310, 100, 640, 500)).filter(pixel -> pixel == colour).count();
  }

  private void awaitPanel(String what, int colour) throws IOException {
    screen.await(what, () -> screen.pixels(900, 790, 1, 1)[0] == colour);
  }

  /** One window serves for all, as starting it takes most of the time. */
  @Test
  void viewsAreSwappedALayerIsAddedADriveIsFollowedAndTheChoicesOutliveARestart()
      throws IOException {
    Files.createDirectories(shell.folder().resolve("config/shadownav"));
    shell.write("config/shadownav/options.json", "{\"estimateWhileEditing\": false}");
    shell.write(
        "config/shadownav/layout.json",
        """
        {"width": 1400, "height": 900, "maximized": true, "views": {"across": [
          {"size": 1880, "stack": ["mission", "-layers", "filters"]}, {"size": 5520, "stack": ["map"]}]}}
        """);
    writeALevelSite();
    shell
        .shadownav(
            "evaluate "
                + LEVEL
                + " --runs 2 --sensing ideal --out out --save-log median --save-mission level.json")
        .ok();
    screen = new Screen(shell, 1, "-extension", "GLX");
    screen.start("sh", Shell.PRODUCT.resolve("shadownav").toString(), "level.json");
    screen.awaitTitle("site");
    swapsAView();
    addsALayer();
    followsADrive();
    screen.keys("ctrl+q");
    screen.awaitExit();
    assertThat(
            shell.read(
                WORKSPACE + ".plugins/org.eclipse.core.runtime/.settings/org.shadownav.ui.prefs"))
        .contains("estimateWhileEditing=false", "perspective.operate\n");
    screen.startPlanner();
    screen.awaitTitle("site");
    screen.await(
        "the Operate perspective, whose map begins at the left",
        () ->
            IntStream.of(screen.pixels(10, 300, 1, 200)).allMatch(pixel -> pixel == LEVEL_GROUND));
    screen.awaitIdle();
    screen.click(1226, 57);
    screen.awaitIdle();
    assertThat(onMap(KEEP_OUT)).as("the layer that was switched off").isZero();
    screen.click(17, 162);
    screen.await("the layer", () -> onMap(KEEP_OUT) > 1000);
  }

  private void swapsAView() throws IOException {
    Jars.drop(
        shell, Jars.view(shell, "area.setBackground(new Color(state.routes().size(), 200, 0));"));
    awaitPanel("the view", 0x01c800);
    screen.keys("ctrl+d");
    awaitPanel("the view to hear of a second route", 0x02c800);
    Path file =
        Jars.drop(
            shell,
            Jars.view(
                shell, "area.setBackground(new Color(0, 0, 200 / (state.routes().size() - 1)));"));
    awaitPanel("its second version", 0x0000c8);
    screen.keys("ctrl+z");
    screen.await(
        "its fault in the log",
        () ->
            shell
                .read(WORKSPACE + ".log")
                .contains("\"panel\" (third 0.0.0): it failed with java.lang.ArithmeticException"));
    screen.awaitTitle("site");
    Files.delete(file);
    screen.await("its removal", () -> shell.read(WORKSPACE + ".log").contains("Unloaded the view"));
  }

  private void addsALayer() throws IOException {
    shell
        .run(
            "gdal_create -outsize 8 8 -ot Float32 -burn 120 -a_srs IAU_2015:30100 -a_ullr 0 -89 45"
                + " -90 heat.tif")
        .ok();
    screen.choose("ctrl+shift+a", "Add Layer", shell.folder().resolve("heat.tif"));
    screen.awaitTitle("*site");
    screen.awaitIdle();
    screen.click(160, 487);
    screen.keys("less 1 3 0 Return");
    screen.await("hatching where it is unknown", () -> onMap(KEEP_OUT) > 1000);
    screen.click(17, 162);
    screen.await("it to be switched off", () -> onMap(KEEP_OUT) == 0);
    screen.keys("ctrl+s");
    screen.awaitTitle("site");
    assertThat(new ObjectMapper().readTree(shell.read("level.json")).at("/site/layers"))
        .hasToString("[{\"name\":\"heat\",\"file\":\"heat.tif\",\"require\":[\"<130\"]}]");
  }

  private void followsADrive() throws IOException {
    List<String> lines =
        Files.readAllLines(
            shell
                .folder()
                .resolve("out/logs")
                .toFile()
                .listFiles()[0]
                .toPath()
                .resolve("drive.jsonl"));
    Path log = shell.write("live.jsonl", String.join("\n", lines.subList(0, 60)) + "\n");
    screen.keys("alt+w o");
    screen.choose("ctrl+shift+f", "Follow Drive Log", log);
    screen.await(
        "the rover, on the left",
        () -> IntStream.of(screen.pixels(0, 100, 400, 500)).anyMatch(pixel -> pixel == ESTIMATE));
    shell.write(
        "live.jsonl",
        String.join("\n", lines.subList(0, 400)) + "\n" + lines.get(400).substring(0, 20));
    screen.await(
        "the rover, further on",
        () -> IntStream.of(screen.pixels(560, 100, 400, 500)).anyMatch(pixel -> pixel == ESTIMATE));
  }
}
