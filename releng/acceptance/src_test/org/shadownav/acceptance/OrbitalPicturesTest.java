package org.shadownav.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrbitalPicturesTest extends ProductTest {
  /** The x, y and diameter of each crater that a search writes. */
  private List<double[]> craters(String options) throws IOException {
    shell.shadownav("craters --out found.csv " + options).ok();
    return shell
        .read("found.csv")
        .lines()
        .skip(1)
        .map(line -> Stream.of(line.split(",")).limit(3).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  private static double shareFound(
      List<double[]> expected, List<double[]> found, double east, double north) {
    return expected.stream()
        .filter(crater -> crater[2] >= 10)
        .mapToInt(
            crater ->
                found.stream()
                        .anyMatch(
                            other ->
                                Math.hypot(
                                        other[0] - crater[0] - east, other[1] - crater[1] - north)
                                    < 0.3 * crater[2])
                    ? 1
                    : 0)
        .average()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "gdal_translate -of COG, b.tif",
    "gdal_translate -ot UInt16 -scale 0 255 0 40000, b.tif",
    "gdal_translate -ot Float32 -scale 0 255 0 0.1, b.tif",
    "gdal_translate -of ISIS3 -ot Int16, b.cub",
    "gdal_translate -of PDS4, b.xml",
    "gdalwarp -r cubic -dstnodata 0 -t_srs turned.prj, b.tif"
  })
  void everyFormatAndProjectionGivesTheSameCraters(String conversion, String name)
      throws IOException {
    writeALevelSite();
    SyntheticPicture.write(shell, "a", 160);
    shell.write("turned.prj", "+proj=stere +lat_0=-90 +lon_0=40 +R=1737400");
    shell.run(conversion + " a.tif " + name).ok();

    assertThat(
            shareFound(
                craters("--dem site.tif --image a.tif"),
                craters("--dem site.tif --image " + name),
                0,
                0))
        .isGreaterThan(0.8);
  }

  @Test
  void aPlainPictureHasItsCornerAtTheOriginAndAShiftMovesItsCraters() throws IOException {
    SyntheticPicture.write(shell, "a", 160);
    shell.run("gdal_translate -of JPEG -co QUALITY=92 a.png a.jpg").ok();
    List<double[]> placed = craters("--image a.tif");

    assertThat(shareFound(placed, craters("--image a.png --resolution 1"), 0, -580)).isEqualTo(1);
    assertThat(shareFound(placed, craters("--image a.jpg --resolution 1 --sun 270,20"), 0, -580))
        .isGreaterThan(0.8);
    assertThat(shareFound(placed, craters("--image a.tif --image-shift 30,-12"), 30, -12))
        .isEqualTo(1);
    assertThat(craters("--image a.tif a.tif")).hasSameSizeAs(placed);
  }

  @Test
  void whatIsNoPictureOfTheSiteIsRefusedWithItsCause() throws IOException {
    writeALevelSite();
    SyntheticPicture.write(shell, "a", 160);
    shell.run("gdal_translate -a_ullr 9000 160 9160 0 a.tif far.tif").ok();
    shell.run("gdal_translate -scale 0 255 3 3 a.tif dark.tif").ok();
    shell.run("gdal_translate -of JPEG a.png a.jpg").ok();
    for (String name : List.of("a.png", "a.jpg")) {
      byte[] whole = Files.readAllBytes(shell.folder().resolve(name));
      Files.write(shell.folder().resolve("cut-" + name), Arrays.copyOf(whole, whole.length / 2));
      shell
          .shadownav("craters --resolution 1 --out c.csv --image cut-" + name)
          .refused("cut-" + name, "cut short");
    }

    shell.shadownav("evaluate " + LEVEL + " --image far.tif").refused("far.tif", "off the site");
    shell
        .shadownav("evaluate " + LEVEL + " --image dark.tif")
        .refused("dark.tif", "nothing in it is lit");
    shell.shadownav("evaluate " + LEVEL + " --image a.png").refused("a.png", "no georeferencing");
    shell.shadownav("craters --out c.csv --image synthetic:south-pole").refused("this is a DEM");
    assertThat(shell.folder().resolve("c.csv")).doesNotExist();
  }

  @Test
  void aDemOfTheWholeMoonIsProjectedAroundThePicture() throws IOException {
    shell
        .run(
            "gdal_translate -srcwin 900 650 250 250 {} a.tif",
            Shell.data("orbital/alphonsus-nac.tif"))
        .ok();
    double alone = craters("--image a.tif").get(0)[2];

    assertThat(craters("--image a.tif --dem " + Shell.data("dem/LDEM_4.LBL")).get(0)[2])
        .isCloseTo(alone, within(0.01 * alone));
  }

  /**
   * Neither the relief nor its shading is ours. The depths' scale is an assumption, and is not
   * held.
   */
  @Test
  void theDeeperHollowsOfARealDemAreGivenAsDeeperFromItsShading() throws IOException {
    Path dem = Shell.data("dem/npc-5m.tif");
    shell.run("gdaldem hillshade -az 270 -alt 30 {} shaded.tif", dem).ok();

    JsonNode depths =
        shell.shadownav("benchmark depths --dem {} --image shaded.tif --json", dem).json().get(0);

    assertThat(depths.get("craters").asInt()).isGreaterThan(100);
    assertThat(depths.get("correlation").asDouble()).isGreaterThan(0.5);
  }

  @Test
  void aRouteOverRealLitGroundStaysLocalizedAndItsTwinOverShadowDoesNot() throws IOException {
    // Strips of four tiles side by side, 1600 m in all, with as much shadow below them.
    BufferedImage image = new BufferedImage(3200, 480, BufferedImage.TYPE_BYTE_GRAY);
    List<String> tiles = List.of("M115143943", "M1155395732", "M1183658592", "M1229577647");
    for (int i = 0; i < tiles.size(); i++) {
      BufferedImage tile =
          ImageIO.read(Shell.data("orbital/nac/" + tiles.get(i) + ".png").toFile());
      image
          .getRaster()
          .setSamples(
              800 * i,
              0,
              800,
              240,
              0,
              tile.getRaster().getSamples(0, 280, 800, 240, 0, (int[]) null));
    }
    ImageIO.write(image, "png", shell.folder().resolve("a.png").toFile());
    shell.run("gdal_translate -a_srs IAU_2015:30135 -a_ullr 0 240 1600 0 a.png a.tif").ok();
    shell
        .run(
            "gdal_create -outsize 90 30 -ot Float32 -burn 5 -a_srs IAU_2015:30135 -a_ullr -100 400"
                + " 1700 -200 site.tif")
        .ok();
    shell.write("lit.csv", "x,y\n100,180\n1500,180\n");
    shell.write("dark.csv", "x,y\n100,50\n1500,50\n");

    Map<String, JsonNode> routes = new HashMap<>();
    shell
        .shadownav(
            "evaluate --dem site.tif --image a.tif --route lit.csv --route dark.csv --landmarks"
                + " imaged --runs 10 --json")
        .json()
        .get("routes")
        .forEach(route -> routes.put(route.get("name").asText(), route));

    assertThat(routes.get("lit").get("withinLimit").asDouble()).isGreaterThanOrEqualTo(0.9);
    assertThat(routes.get("lit").get("grade").asText()).doesNotContain("steep");
    assertThat(routes.get("dark").get("withinLimit").asDouble()).isLessThan(0.5);
    assertThat(routes.get("dark").at("/landmarksSeen/imaged").asDouble()).isZero();
  }

  @Test
  void aPngIsPlacedByItsCompanions() throws IOException {
    SyntheticPicture.write(shell, "picture", 160);
    shell.run("gdal_translate -of PNG picture.tif placed.png").ok();
    List<double[]> expected = craters("--image picture.tif");

    assertThat(shareFound(expected, craters("--image placed.png"), 0, 0)).isEqualTo(1);
  }
}
