package org.shadownav.camera.tracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shadownav.api.Offset;
import org.shadownav.base.InputException;

class FrameListTest {
  @TempDir private Path folder = Path.of("");
  private final List<String> warnings = new ArrayList<>();

  private List<FrameList.Entry> read(String text) throws IOException {
    return FrameList.read(
        Files.writeString(folder.resolve("f.csv"), text.replace('|', '\n')), warnings::add);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "leftImage,rightImage,heading,forward,left,time|a/l.png,a/r.png,90,1.25,-0.5,1893456000.5",
        "Left Image,Right Image,heading_deg,forward (mm),left [mm],timestamp|a\\l.png,a\\r"
            + ".png,90,1250,-500,1893456000500000000",
        "\uFEFFsep=;|Drive 3;;;;;|left_image;right_image;Heading (°);forward_m;left_m;Time"
            + " (UTC)|a/l.png;a/r.png;90,0;1,25;-0,5;2030-01-01 00:00:00,5|;;;;;",
        "leftImage\trightImage\theading\tforward\tleft\ttime|\t\trad\tcm\tcm\tms|a/l.png\ta/r.png"
            + "\t1.5707963267948966\t125\t-50\t1893456000500",
        "leftImage,rightImage,heading,forward,left,time|a/l.png,a/r.png,90°,125"
            + " cm,-500mm,2030-01-01T00:00:00.5Z",
        "leftImage,rightImage,heading,forward,left,date,time|a/l.png,a/r.png,90,1.25,-0.5,1 Jan"
            + " 2030,0:00:00.5"
      })
  void everySpellingGivesTheSameFrame(String text) throws IOException {
    FrameList.Entry entry = read(text).get(0);
    assertThat(entry.pictures().orElseThrow().left()).isEqualTo(folder.resolve("a/l.png"));
    assertThat(entry.heading()).isEqualTo(90);
    assertThat(entry.odometry()).contains(new Offset(1.25, -0.5));
    assertThat(entry.time()).contains(Instant.parse("2030-01-01T00:00:00.5Z"));
    assertThat(warnings).isEmpty();
  }

  @Test
  void unusedColumnsAreNamedAndRowsAreSortedByTimeThroughALeapSecond() throws IOException {
    assertThat(
            read(
                "leftImage,rightImage,heading,time,forward (in),left"
                    + " (in)|,,3,2017-01-01T00:00:00Z,1,0|,,2,2016-12-31T23:59:60.5Z,1,0|,,1,2016-12-31T23:59:59.7Z,1,0"))
        .extracting(FrameList.Entry::heading)
        .containsExactly(1.0, 2.0, 3.0);
    assertThat(warnings)
        .hasSize(2)
        .first()
        .asString()
        .endsWith("the columns \"forward (in)\", \"left (in)\" are not used");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "heading,forward_ft,left_ft|,,0,1,1 # is in ft",
        "heading,time_s|,,0,1893456000500 # seconds since 1970",
        "heading,time|,,0,2016-12-31T12:59:60Z # line 2",
        "heading|,,12.5:30 # line 2"
      })
  void whatCannotBeReadIsRefused(String text, String cause) {
    assertThatThrownBy(() -> read("leftImage,rightImage," + text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void odometryMayLackItsSideAndATimeItsPunctuation() throws IOException {
    FrameList.Entry entry =
        read("leftImage,rightImage,heading,forward,time|,,90,1.25,20300131120005").get(0);
    assertThat(entry.odometry()).contains(new Offset(1.25, 0));
    assertThat(entry.time()).contains(Instant.parse("2030-01-31T12:00:05Z"));
  }
}
