package org.shadownav.readers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shadownav.base.text.Text;

/**
 * Each sample of a text format is saved again as other programs would, and must be read the same.
 */
class ResavedTest extends FolderTest {
  static Stream<Arguments> samples() {
    return Stream.of(Parser.values())
        .flatMap(
            parser ->
                parser.inputs("samples").stream()
                    .filter(file -> !file.endsWith("noted.asc"))
                    .map(
                        file ->
                            Arguments.of(parser, Named.of(file.getFileName().toString(), file))));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void noEncodingOrLineEndChangesWhatIsRead(Parser parser, Path sample) throws IOException {
    String text = Files.readString(sample);
    String expected = parser.read(Files.readAllBytes(sample), folder);
    for (String encoding :
        List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252")) {
      for (String start :
          encoding.startsWith("UTF") ? List.of("", "\uFEFF", "\n\n") : List.of("")) {
        for (String end : List.of("\n", "\r\n", "\r", " \t\n\n")) {
          byte[] saved = (start + text.replace("\n", end)).getBytes(encoding);
          assertThat(Fuzz.outcome(parser, saved, folder))
              .as(
                  "%s, starting %s, with lines that end %s",
                  encoding, start.chars().boxed().toList(), end.chars().boxed().toList())
              .isEqualTo(expected);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"route.csv", "craters.csv"})
  void noSpreadsheetsDialectChangesWhatIsRead(String name) throws IOException {
    String text =
        sample("table/" + name)
            .replace("\"rim, east side\"", "Rim")
            .replace("\nb,", "\nB,")
            .replace("\nc,", "\nC,");
    String expected = Parser.TABLE.read(text.getBytes(StandardCharsets.UTF_8), folder);
    List<UnaryOperator<String>> cells =
        List.of(
            cell -> cell,
            cell -> "\"" + cell + "\"",
            cell -> " " + cell + "\u00A0",
            cell -> "\"" + cell.replace('.', ',') + "\"",
            cell -> cell.matches("[a-z]+") ? cell.toUpperCase(Locale.ROOT) : cell.replace('-', '−'),
            cell ->
                cell.matches("[-\\d.]+") ? Text.format("%.9E", Double.parseDouble(cell)) : cell);
    for (String separator : List.of(",", ";", "\t", "|")) {
      for (UnaryOperator<String> cell : cells) {
        for (int turn = 0; turn < 4; turn++) {
          List<String> lines =
              new ArrayList<>(
                  List.of("Survey of 2030, second issue", "", separator.repeat(3))
                      .subList(0, turn));
          for (String line : text.lines().toList()) {
            List<String> row =
                Stream.of(line.split(",", -1)).map(cell).collect(Collectors.toList());
            Collections.rotate(row, turn);
            lines.add(
                String.join(separator, row) + (turn == 3 ? separator + "\n" + separator : ""));
          }
          String saved = String.join("\n", lines);
          assertThat(Fuzz.outcome(Parser.TABLE, saved.getBytes(StandardCharsets.UTF_8), folder))
              .as(saved)
              .isEqualTo(expected);
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"GEOJSON", "GPX", "ISIS", "XPJSON", "KML", "MISSION", "PDS3", "PDS4", "SCC"})
  void aFileThatIsCutShortIsRefusedOrHasLostNothing(Parser parser) throws IOException {
    for (Path sample : parser.inputs("samples")) {
      byte[] whole = Files.readAllBytes(sample);
      String expected = parser.read(whole, folder);
      for (int length = 0; length < whole.length; length += 7) {
        assertThat(Fuzz.outcome(parser, Arrays.copyOf(whole, length), folder))
            .matches(
                outcome -> outcome.startsWith("refused") || outcome.equals(expected),
                "refused at " + length + " bytes");
      }
    }
  }
}
