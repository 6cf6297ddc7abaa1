package org.shadownav.readers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.terrain.Terrain;

class PdsTest extends FolderTest {
  /**
   * Six by four counts around the pole, after one record: 2000 at the top left, and then in steps
   * of 10.
   */
  private static byte[] image() {
    ByteBuffer bytes = ByteBuffer.allocate(60).order(ByteOrder.LITTLE_ENDIAN).position(12);
    IntStream.range(0, 24).forEach(i -> bytes.putShort((short) (i == 23 ? 0x7FFF : 2000 + 10 * i)));
    return bytes.array();
  }

  private static void assertPolar(Path file) throws IOException {
    try (Terrain dem = Dems.open(file)) {
      assertThat(dem.grid()).isEqualTo(new Grid(new MapPoint(-15, 10), 5, 5, 6, 4));
      assertThat(dem.height(-12.5, 7.5)).isEqualTo(1000);
      assertThat(dem.height(12.5, -7.5)).isNaN();
      for (int longitude : new int[] {0, 90, 180}) {
        assertThat(dem.height(dem.projection().toMap(new Place(-90, longitude))))
            .isCloseTo(1057.5, within(1e-6));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"pds3/polar.lbl,Heights.LBL", "pds4/polar.xml,HEIGHTS.xml"})
  void aDetachedLabelIsFoundFromEitherFileInAnyLetterCase(String sample, String name)
      throws IOException {
    Path image = Files.write(folder.resolve("heights.Img"), image());
    assertPolar(write(name, sample(sample)));
    assertPolar(image);
    Files.write(image, Arrays.copyOf(image(), 59));
    assertThatThrownBy(() -> Dems.open(image)).hasMessageContaining("cut short");
    Files.delete(image);
    assertThatThrownBy(() -> Dems.open(folder.resolve(name)))
        .hasMessageContaining("not in the same folder");
  }

  @ParameterizedTest
  @ValueSource(strings = {"102", "1213 <BYTES>"})
  void anAttachedLabelPointsPastItself(String pointer) throws IOException {
    String label =
        sample("pds3/polar.lbl").replace("(\"HEIGHTS.IMG\", 2)", pointer).replace("ô", "o");
    Path file = write("dem.img", label + " ".repeat(1200 - label.length()));
    assertPolar(Files.write(file, image(), StandardOpenOption.APPEND));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          OFFSET = 1737400. | OFFSET = 1737.4 <km>
          OFFSET = 1737400. | OFFSET = 0
          MAP_SCALE = 5 <m/pix> | MAP_SCALE = 0.005 <KM/PIXEL>
          MAP_SCALE = 5 <m/pix> | MAP_SCALE = 0.005
          1737.4 <km> | 1737400 <METERS>
          -90 <deg> | -1.5707963267948966 <rad>
          UNIT = METER | unit = "meters" /* of height */
          """)
  void unitsMayBeWrittenInManyWays(String usual, String other) throws IOException {
    Files.write(folder.resolve("heights.img"), image());
    assertThat(sample("pds3/polar.lbl")).contains(usual);
    assertPolar(write("dem.lbl", sample("pds3/polar.lbl").replace(usual, other)));
  }

  @ParameterizedTest
  @CsvSource({"-90,-89.9995,false", "-90,-89.9994,false", "-90,-89.9,true", "-85.2,-85.1,true"})
  void polarBoundsThatContradictTheOffsetsAreSaid(String south, String north, boolean said)
      throws IOException {
    Files.write(folder.resolve("heights.img"), image());
    String bounds =
        "MINIMUM_LATITUDE = " + south + "\nMAXIMUM_LATITUDE = " + north + "\nCENTER_LATITUDE";
    try (Terrain dem =
        Dems.open(write("dem.lbl", sample("pds3/polar.lbl").replace("CENTER_LATITUDE", bounds)))) {
      assertThat(dem.notes().toString().contains("contradict")).isEqualTo(said);
    }
  }

  @Test
  void lolasPolarLabelPutsThePoleBetweenItsFourMiddleCells() throws IOException {
    Path label =
        Files.createSymbolicLink(
            folder.resolve("ldem_85s_40m.lbl"), data("labels/ldem_85s_40m.lbl"));
    try (RandomAccessFile image =
        new RandomAccessFile(folder.resolve("ldem_85s_40m.img").toFile(), "rw")) {
      image.setLength(7584L * 7584 * 2);
      image.seek((3791L * 7584 + 3791) * 2);
      image.writeShort(Short.reverseBytes((short) 2000));
    }
    try (Terrain dem = Dems.open(label)) {
      assertThat(dem.height(-20, 20)).isEqualTo(1000);
      assertThat(dem.height(0, 0)).isEqualTo(250);
      assertThat(dem.notes()).isEmpty();
    }
  }
}
