package org.shadownav.localization;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shadownav.api.Frame;
import org.shadownav.api.Offset;

class LogCheckTest {
  @ParameterizedTest
  @CsvSource({
    "350 365 380 725, 0 10 20 30,",
    "1 2 3 4, 0 0 1 1,",
    "10 -9999 12 13, 0 10 20 30, frame 1: the heading is -9999",
    "999 11 12 13, 0 10 20 30, frame 0: the heading is 999",
    "1 2 3 4, 0 20 10 30, frame 2: its time is before",
    "1 2 2 4, 0 10 10 30, frame 2: it repeats",
    "1 2 3 4, 0 0.001 0.002 0.003, times that count days"
  })
  void whatNoRoverCanHaveMeasuredIsNamed(String headings, String seconds, String fault) {
    List<Frame> frames =
        Stream.of(headings.split(" "))
            .map(
                heading ->
                    new Frame(
                        new Offset(1, 0), Double.parseDouble(heading), List.of(new Offset(9, 1))))
            .toList();
    List<DriveLog.Extras> extras =
        Stream.of(seconds.split(" "))
            .map(second -> Instant.ofEpochMilli(Math.round(1e3 * Double.parseDouble(second))))
            .map(time -> new DriveLog.Extras(List.of(), Optional.empty(), Optional.of(time)))
            .toList();

    assertThat(LogCheck.faults(frames, extras, frame -> "frame " + frame))
        .hasSize(fault == null ? 0 : 1)
        .allMatch(said -> said.contains(fault));
  }
}
