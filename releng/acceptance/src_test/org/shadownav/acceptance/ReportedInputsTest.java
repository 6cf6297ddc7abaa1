package org.shadownav.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Faults that users of other tools have reported, on altered pieces of real pictures. */
class ReportedInputsTest extends ProductTest {
  @ParameterizedTest
  @CsvSource({
    "1,",
    "2,",
    "3,millimetres",
    "4,running total",
    "5,written twice",
    "6,out of order",
    "7,radians",
    "8,anticlockwise"
  })
  void aListOfFramesIsHeldAgainstItsPictures(int number, String cause) throws IOException {
    JsonNode track =
        shell
            .shadownav(
                "track --frames {} --camera {} --prior 0,1,3 --out d.jsonl --json",
                Shell.data("reported-inputs/case" + number + ".csv"),
                Shell.data("stereo-drive/camera.json"))
            .json();
    if (cause == null) {
      assertThat(track.get("faults")).isEmpty();
      assertThat(track.get("distance").asDouble())
          .isCloseTo(number == 1 ? 8.97 : 0.71, within(0.03));
    } else {
      assertThat(track.get("faults")).singleElement().asString().contains(cause);
    }
  }

  /** The unaltered piece has about 270 craters, lit from 85°. */
  @ParameterizedTest
  @CsvSource({"9,65535", "10,from 85°", "11,mosaic", "12,colour table"})
  void aMosaicGivesTheCratersOfItsParts(int number, String said) throws IOException {
    JsonNode found =
        shell
            .shadownav(
                "craters --image {} --out c.csv --json",
                Shell.data("reported-inputs/case" + number + ".tif"))
            .json();
    assertThat(found.get("craters").asInt()).isBetween(240, 300);
    assertThat(found.get("notes").toString()).contains(said).doesNotContain("Warning");
  }

  @Test
  void seamsHideFewOfARealPicturesCraters() throws IOException {
    BufferedImage tile =
        ImageIO.read(Shell.data("orbital/nac/M115143943.png").toFile()).getSubimage(0, 0, 400, 400);
    int whole = cratersIn(tile);
    for (int i = 0; i < 400 * 400; i++) {
      int column = i % 400;
      int row = i / 400;
      if ((3 * column + row) / 330 % 2 == 1) {
        tile.getRaster().setSample(column, row, 0, tile.getRaster().getSample(column, row, 0) / 3);
      }
    }
    assertThat(cratersIn(tile)).isCloseTo(whole, withinPercentage(10));
  }

  private int cratersIn(BufferedImage tile) throws IOException {
    ImageIO.write(tile, "png", shell.folder().resolve("tile.png").toFile());
    return shell
        .shadownav("craters --image tile.png --resolution 0.5 --out c.csv --json")
        .json()
        .get("craters")
        .asInt();
  }

  /** On the first rows of the given drive, whose pictures turn by a few degrees. */
  @Test
  void aHeadingThatJumpsAndStaysIsNamed() throws IOException {
    Path drive = Shell.data("stereo-drive");
    shell.write(
        "f.csv",
        "leftImage,rightImage,heading,forward\n"
            + "@/00-left.png,@/00-right.png,0,0\n@/01-left.png,@/01-right.png,184,0.71\n"
                .replace("@", drive.toString()));
    assertThat(
            shell
                .shadownav(
                    "track --frames f.csv --camera {} --prior 0,1,3 --out d.jsonl --json",
                    drive.resolve("camera.json"))
                .json()
                .get("faults"))
        .singleElement()
        .asString()
        .contains("line 3", "check its heading");
  }

  @Test
  void aSunOnTheWrongSideIsDoubted() throws IOException {
    Path picture = Shell.data("reported-inputs/case12.tif");
    assertThat(shell.shadownav("craters --image {} --out c.csv --sun 265,20", picture).ok().out())
        .contains("lit from elsewhere");
  }

  @Test
  void aSlopeMapIsNoPicture() throws IOException {
    Path slopes = Shell.data("reported-inputs/case15.tif");
    shell
        .shadownav("craters --image {} --dem {} --out c.csv", slopes, Shell.data("dem/npb-5m.tif"))
        .refused("case15.tif", "map of slope");
    assertThat(shell.shadownav("craters --image {} --out c.csv", slopes).ok().out())
        .contains("may be a slope map");
  }
}
