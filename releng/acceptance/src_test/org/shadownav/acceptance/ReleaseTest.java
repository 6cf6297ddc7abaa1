package org.shadownav.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The Linux archive, in a read-only folder whose path has characters that a URL cannot hold, run by
 * an ordinary user.
 */
class ReleaseTest {
  private static final int FIRST_ROUTE = 0x0072b2;

  /** How a file begins in each format of native code, and of Microsoft's debug symbols. */
  private static final Map<Pattern, String> MAGIC =
      Map.of(
          Pattern.compile("7f454c46.{28}3e00.*"),
          "Linux x86-64",
          Pattern.compile("7f454c46(?!.{28}3e00).*"),
          "another Unix",
          Pattern.compile("4d5a.*|4d6963726f736f667420432f.*"),
          "Windows",
          Pattern.compile("cffaedfe.*|cafebabe0000000.*"),
          "macOS");

  private static Shell shell;
  private static Path archive;
  private static Path home;
  private static String asUser;

  @BeforeAll
  static void unpack(@TempDir Path folder) throws IOException {
    shell = new Shell(folder);
    archive =
        Path.of(
            shell
                .run(
                    "sh {} {} linux-x86_64 dist",
                    Shell.ROOT.resolve("releng/release/pack.sh"),
                    Shell.PRODUCT)
                .ok()
                .out()
                .strip());
    home = Files.createDirectory(folder.resolve("read only #2 100% ?"));
    shell.run("tar -xzf {} --strip-components 1 -C {}", archive, home).ok();
    shell.run("chmod -R a-w {}", home).ok();
    shell.run("chmod a+rwx .").ok();
    boolean root = shell.run("id -u").ok().out().strip().equals("0");
    asUser =
        (root ? "setpriv --reuid 65534 --regid 65534 --clear-groups " : "")
            + "env HOME=. SHADOWNAV_JAVA_OPTIONS=-XX:TieredStopAtLevel=1";
    shell.run(asUser + " test ! -w {}", home.resolve("configuration")).ok();
  }

  private static Shell.Result shadownav(String words) throws IOException {
    return shell.run(asUser + " {} " + words, home.resolve("shadownav"));
  }

  @Test
  void itIsSmallAndHoldsOnlyItsOwnNatives() throws IOException {
    assertThat(Files.size(archive)).isLessThan(150_000_000);
    List<String> natives = new ArrayList<>();
    for (File file : home.resolve("plugins").toFile().listFiles()) {
      try (ZipFile jar = new ZipFile(file)) {
        for (ZipEntry entry : Collections.list(jar.entries())) {
          String head = HexFormat.of().formatHex(jar.getInputStream(entry).readNBytes(20));
          MAGIC.forEach(
              (magic, platform) -> {
                if (magic.matcher(head).matches()) {
                  natives.add(platform + ": " + entry.getName());
                }
              });
        }
      }
    }
    assertThat(natives).allMatch(found -> found.startsWith("Linux x86-64: "));
    assertThat(natives.toString()).contains("swt", "jogl", "opencv", "onnxruntime", "jnidispatch");
  }

  @Test
  void itEvaluatesARouteOnAUsersDem() throws IOException {
    shell
        .run(
            "gdal_create -outsize 100 100 -ot Float32 -burn 5 -a_srs IAU_2015:30135 -a_ullr 0 1000"
                + " 1000 0 site.tif")
        .ok();
    shell.write("a.csv", "x,y\n200,500\n700,500\n");

    Shell.Result evaluated =
        shadownav("evaluate " + ProductTest.LEVEL + " --runs 2 --json --out out");

    assertThat(evaluated.json().at("/routes/0/landmarksSeen/statistical").asDouble()).isPositive();
    assertThat(evaluated.err()).doesNotContain("Exception");
    assertThat(shell.folder().resolve("out/report.html")).isNotEmptyFile();
    assertThat(shell.folder().resolve("out/report.gpkg")).isNotEmptyFile();
  }

  @Test
  void aWrappedNetworkFindsARimOnTheTrimmedOpenCvAndOnnxRuntime() throws IOException {
    shell
        .run(
            "cp {} rims.onnx",
            Shell.ROOT.resolve(
                "bundles/org.shadownav.detector.hed/src/org/shadownav/detector/hed/small-hed.onnx"))
        .ok();
    shell.run("chmod a+r rims.onnx").ok();
    shadownav("plugins wrap rims.onnx --id rims --out nets/rims.jar").ok();
    shadownav(
            "render --out p --crater 10,0,8,1 --set rig.imageWidth=480 --set rig.imageHeight=360"
                + " --set rig.fieldOfView=60")
        .ok();

    JsonNode found =
        shadownav(
                "detect --left p/left.png --right p/right.png --camera p/camera.json --json"
                    + " --plugins nets --detector rims")
            .json();

    assertThat(found.get("edges"))
        .filteredOn(
            edge ->
                Math.abs(Math.hypot(edge.get(0).asDouble() - 10, edge.get(1).asDouble()) - 4) < 1)
        .hasSizeGreaterThan(10);
  }

  @Test
  void itWritesAPluginProjectWithTheApi() throws IOException {
    shadownav("plugins new detector --id mine --out mine").ok();
    try (ZipFile api = new ZipFile(shell.folder().resolve("mine/lib/shadownav-api.jar").toFile())) {
      assertThat(api.getEntry("org/shadownav/api/CraterDetector.class")).isNotNull();
    }
  }

  @Test
  void itOpensThePlannerOnTheGlobeAndHelpOpensTheManual() throws IOException {
    installABrowser();
    try (Screen screen = new Screen(shell, 1)) {
      screen.start(
          Stream.concat(Stream.of(asUser.split(" ")), Stream.of(home + "/shadownav"))
              .toArray(String[]::new));
      screen.awaitTitle("Synthetic sortie demo");
      int[] above = awaitRouteOtherThan(screen, new int[0]);
      // Only the globe tilts, and only beside a globe can the map be switched.
      screen.drag(3, 600, 540, 600, 240);
      int[] tilted = awaitRouteOtherThan(screen, above);
      screen.keys("ctrl+2");
      awaitRouteOtherThan(screen, tilted);
      screen.keys("F1");
      screen.await(
          "the manual",
          () ->
              Files.exists(shell.folder().resolve("shown"))
                  && shell.read("shown").contains("</html>"));
      assertThat(shell.read("shown")).isEqualTo(Files.readString(home.resolve("manual.html")));
      screen.keys("ctrl+q");
      screen.awaitExit();
    }
  }

  /** The desktop's browser is a program that copies the page which it is given. */
  private static void installABrowser() throws IOException {
    shell.run(asUser + " mkdir -p data/applications config").ok();
    shell.write(
        "data/applications/browser.desktop",
        "[Desktop Entry]\nType=Application\nName=Browser\nExec=cp %f "
            + shell.folder().resolve("shown")
            + "\n");
    shell.write("config/mimeapps.list", "[Default Applications]\ntext/html=browser.desktop\n");
  }

  private static int[] awaitRouteOtherThan(Screen screen, int[] before) throws IOException {
    screen.await(
        "the route to be drawn anew",
        () -> {
          int[] now = route(screen);
          return now.length > 30 && !Arrays.equals(now, before);
        });
    return route(screen);
  }

  /** Which of the map's pixels show the first route. */
  private static int[] route(Screen screen) throws IOException {
    int[] map = screen.pixels(240, 130, 830, 440);
    return IntStream.range(0, map.length).filter(i -> map[i] == FIRST_ROUTE).toArray();
  }

  @Test
  void itCarriesTheManualWhoseEveryPictureAndLinkIsThere() throws IOException {
    List<Path> pages = new ArrayList<>(List.of(home.resolve("manual.html")));
    for (String name :
        Shell.ROOT.resolve("docs").toFile().list((folder, name) -> name.endsWith(".md"))) {
      pages.add(home.resolve("docs/" + name.replace(".md", ".html")));
    }
    List<String> broken = new ArrayList<>();
    for (Path page : pages) {
      Matcher link =
          Pattern.compile("(?:src=\"|href=\"(?!https?:))([^\"#]*)#?([^\"]*)\"")
              .matcher(Files.readString(page));
      while (link.find()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        if (!Files.exists(target)
            || !link.group(2).isEmpty()
                && !Files.readString(target).contains("id=\"" + link.group(2) + "\"")) {
          broken.add(page.getFileName() + ": " + link.group());
        }
      }
    }

    assertThat(broken).isEmpty();
    assertThat(pages.get(0))
        .content()
        .contains("<img src=\"docs/", "href=\"docs/method.html\"", "<table>");
    assertThat(home.resolve("docs/schemas/evaluate.schema.json")).isNotEmptyFile();
  }
}
