package org.shadownav.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** What a script relies on. {@link Shell} also holds every other test's JSON to its schema. */
class ScriptsTest extends ProductTest {
  private static final String QUICK = " --sensing ideal --filter odometry --runs 2";

  private List<String> commands(String words) throws IOException {
    String help = shell.shadownav(words).ok().out();
    return Pattern.compile("(?m)^  ([a-z][a-z-]*)  ")
        .matcher(help.substring(help.indexOf("Commands:"), help.indexOf("Example:")))
        .results()
        .map(match -> match.group(1))
        .filter(name -> !name.equals("help"))
        .toList();
  }

  @Test
  void everyCommandHasASchema() throws IOException {
    assertThat(commands("--help"))
        .contains("score")
        .noneMatch(name -> name.startsWith("benchmark"))
        .allSatisfy(
            name -> assertThat(OutputSchemas.addressOf(List.of(name))).as(name).isPresent());
    assertThat(commands("plugins --help"))
        .contains("check")
        .allSatisfy(
            name ->
                assertThat(OutputSchemas.FOLDER.resolve("plugins-" + name + ".schema.json"))
                    .exists());
  }

  @Test
  void theSchemasDescribeEveryField() throws IOException {
    writeALevelSite();
    shell
        .run(
            "cp {} {} {} .",
            DataTest.VERSION_1.resolve("drive.jsonl"),
            DataTest.VERSION_1.resolve("craters.csv"),
            DataTest.VERSION_1.resolve("truth.csv"))
        .ok();
    String plan =
        "plan --dem site.tif --from -89.98,20 --to -89.98,60 --objective shortest --out p.geojson";
    for (String command :
        List.of(
            "margins " + LEVEL + QUICK + " --stop 100:2",
            "study " + LEVEL + QUICK + " --vary rover.odometryDrift=0.01,0.05 --out study",
            plan,
            plan + QUICK,
            "illumination --dem site.tif --at -89.98,20 --out light",
            "sky --time 2030-01-01",
            "inspect site.tif --at -89.98,20 --route a.csv",
            "export " + LEVEL + " --out e.kml",
            "craters --dem site.tif --check --out c.csv",
            "localize --log drive.jsonl --craters craters.csv --truth truth.csv --out e.csv",
            "render --out p --crater 10,0,8,1 --set rig.imageWidth=320 --set rig.imageHeight=240",
            "detect --left p/left.png --right p/right.png --camera p/camera.json",
            "score --scenes . --detector contour",
            "download",
            "settings",
            "plugins list",
            "plugins new filter --id mine --out mine",
            "plugins check resampler.residual")) {
      String output = shell.shadownav(command + " --json").ok().out();
      assertThat(OutputSchemas.CLOSED.faults(List.of(command.split(" ")), output))
          .as(command)
          .isEmpty();
    }
  }

  @Test
  void aSchemaRefusesAMissingFieldAndAWrongValueButNotANewField() throws IOException {
    String sky = shell.shadownav("sky --time 2030-01-01 --json").ok().out();
    String grown = sky.replace("\"time\"", "\"more\": 1, \"time\"");
    List<String> command = List.of("sky");

    assertThat(OutputSchemas.PUBLISHED.faults(command, sky.replace("earth", "moon"))).isNotEmpty();
    assertThat(OutputSchemas.PUBLISHED.faults(command, sky.replace("\"lat\": ", "\"lat\": 10")))
        .isNotEmpty();
    assertThat(OutputSchemas.PUBLISHED.faults(command, grown)).isEmpty();
    assertThat(OutputSchemas.CLOSED.faults(command, grown)).isNotEmpty();
    assertThat(OutputSchemas.PUBLISHED.faults(List.of("benchmark", "swap"), sky)).isNotEmpty();
  }

  @Test
  void thePythonExampleSweepsRoutesAndPlotsThem() throws IOException {
    writeALevelSite();

    Shell.Result swept =
        shell.run(
            "env {} /usr/bin/python3 {} --dem site.tif --start 200 500 --goal 300 500 --offsets -80"
                + " 0 40"
                + QUICK,
            "SHADOWNAV=sh '" + Shell.PRODUCT.resolve("shadownav") + "'",
            Shell.ROOT.resolve("examples/sweep-routes.py"));

    assertThat(swept.ok().out()).contains("candidate-", "Plot: sweep.png");
    assertThat(ImageIO.read(shell.folder().resolve("sweep.png").toFile()).getWidth())
        .isEqualTo(700);
  }
}
