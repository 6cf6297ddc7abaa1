package org.shadownav.localization;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shadownav.api.Frame;
import org.shadownav.api.LocalRelief;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;
import org.shadownav.api.Prior;
import org.shadownav.base.InputException;
import org.shadownav.benchmarks.logs.SyntheticLog;

class DriveLogTest {
  private static final String HEADER =
      "{\"format\":\"shadownav-drive-log\",\"version\":1,\"odometryDrift\":0.02,\"prior\":{\"x\":0,\"y\":0,\"sigma\":3}}\n";
  private static final String FRAME = "{\"odometry\":[1,0],\"heading\":90,\"edges\":[[9,2]]%s}\n";

  @TempDir private Path folder;

  private DriveLog read(String text) throws IOException {
    return DriveLog.read(Files.writeString(folder.resolve("drive.jsonl"), text));
  }

  @Test
  void aLogWithoutTheOptionalFieldsHasTheirDefaultsAndIsWrittenWithoutThem() throws IOException {
    DriveLog log = read(HEADER + FRAME.formatted(""));
    assertThat(log.prior()).isEqualTo(new Prior(new MapPoint(0, 0), 3, 0.02));
    assertThat(log.frames())
        .containsExactly(new Frame(new Offset(1, 0), 90, List.of(new Offset(9, 2))));
    assertThat(log.text())
        .doesNotContain("mapError", "confidences", "pictured", "tilt", "odometryError");
  }

  @Test
  void everyFieldIsReadBackAsItWasWritten() throws IOException {
    DriveLog log =
        new DriveLog(
            new Prior(new MapPoint(1, 2), 3, 0.02, 1.25),
            SyntheticLog.of(SyntheticLog.Kind.ROVER, 1).log().frames());
    assertThat(log.text()).contains("mapError", "confidences", "pictured", "tilt", "odometryError");
    assertThat(read(log.text())).isEqualTo(log);
  }

  @Test
  void anEdgeWithNoFittedCraterHasNullForItsDiameter() throws IOException {
    DriveLog log = read(HEADER + FRAME.formatted(",\"diameters\":[null]") + FRAME.formatted(""));
    assertThat(log.extras())
        .map(DriveLog.Extras::diameters)
        .containsExactly(List.of(Double.POSITIVE_INFINITY), List.of());
    assertThat(read(log.text())).isEqualTo(log);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "confidences|[0.5,0.5]|one number for each",
        "confidences|[1.5]|from 0 to 1",
        "diameters|[5,5]|one number for each",
        "diameters|[0]|more than 0 metres",
        "pictured|0|true or false",
        "pictured|false|the frame has edges",
        "tilt|[3]|[pitch, roll]",
        "tilt|[3,120]|-90 to 90",
        "odometryError|-1|0 or more metres"
      })
  void aBadOptionalFieldIsNamedWithItsLine(String key, String value, String expected) {
    assertThatThrownBy(() -> read(HEADER + FRAME.formatted(",\"" + key + "\":" + value)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("line 2", key, expected);
  }

  @ParameterizedTest
  @CsvSource({
    "9,1,AAAA,0.05 to 2 metres",
    "1,2,AAAA,whole rows",
    "1,1,?,Base64",
    "1,1.5,AAAA,a count of cells"
  })
  void aBadReliefIsNamedWithItsLine(String size, String columns, String cells, String expected) {
    String relief =
        ",\"relief\":{\"cellSize\":%s,\"columns\":%s,\"cells\":\"%s\"}"
            .formatted(size, columns, cells);
    assertThatThrownBy(() -> read(HEADER + FRAME.formatted(relief)))
        .hasMessageContainingAll("line 2", expected);
  }

  @Test
  void aReliefHasThreeBytesForEachCell() throws IOException {
    DriveLog log =
        read(
            HEADER
                + FRAME.formatted(
                    ",\"time\":\"2030-01-01T00:00:00.5Z\",\"relief\":{\"cellSize\":1,\"columns\":2,\"cells\":\"QOAKAQEA\"}"));
    LocalRelief relief = log.extras().get(0).relief().orElseThrow().expanded();

    assertThat(relief.forward().toArray()).containsExactly(0.5f, Float.NaN);
    assertThat(relief.left().get(0, 0)).isEqualTo(-0.25f);
    assertThat(relief.error().get(0, 0)).isCloseTo(0.01f, within(1e-6f));
    assertThat(log.text()).contains("\"QOAKAQEA\"", "2030-01-01T00:00:00.5");
  }
}
