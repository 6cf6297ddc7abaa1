package org.shadownav.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.base.json.LocatedJson;
import org.shadownav.base.table.Column;
import org.shadownav.base.table.CsvText;
import org.shadownav.base.table.Table;

class FilesTest {
  @TempDir Path folder;

  @Test
  void aFailedSetOfOutputsLeavesTheOldOnesAndNoLitter() throws IOException {
    Path good = Files.writeString(folder.resolve("good"), "old");
    Path blocked = Files.createDirectory(folder.resolve("blocked"));
    try (OutputFiles files = new OutputFiles(List.of())) {
      files.add(good, "new");
      assertThatThrownBy(() -> files.add(blocked, "new"))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("blocked");
    }
    assertThat(good).hasContent("old");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("good", "blocked");
  }

  @Test
  void anOutputNeverReplacesAnInput() throws IOException {
    Path input = Files.writeString(folder.resolve("in"), "mine");
    assertThatThrownBy(() -> OutputFiles.replace(folder.resolve("./in"), "new", List.of(input)))
        .hasMessageContaining("one of the inputs");
    assertThat(input).hasContent("mine");
  }

  @ParameterizedTest
  @ValueSource(strings = {"x,y\n1,2\n", "\uFEFFX, Y\r\n\r\n1, 2", "y;x\r2;1\r", "x\ty\n\"1\"\t2\n"})
  void tablesComeInManyDialects(String text) throws IOException {
    Table table = Table.read(Files.writeString(folder.resolve("t.csv"), text));
    assertThat(table.rows()).hasSize(1);
    assertThat(table.rows().get(0).metres(Column.Y)).isEqualTo(2);
  }

  @Test
  void aBadCellIsNamedWithItsLine() throws IOException {
    Table table =
        Table.read(Files.writeString(folder.resolve("craters.csv"), "diameter\n\n4\nn/a\n"));
    assertThatThrownBy(() -> table.rows().get(1).metres(Column.DIAMETER))
        .hasMessageEndingWith(
            "craters.csv, line 4: diameter is \"n/a\"; expected a number of metres");
  }

  @Test
  void brokenJsonIsNamedWithItsLine() {
    assertThatThrownBy(() -> LocatedJson.parse("{\n\"a\": [1,", "f.json", 1))
        .hasMessage("f.json, line 2: not valid JSON: it is cut short");
  }

  @Test
  void aWrongJsonValueIsNamedWithItsLineWhateverIsNestedBeforeIt() {
    LocatedJson json =
        LocatedJson.parse(
            "{\"a\": {\"b\": [[],\n{\"c\": [1]}]},\n\"d\": [[true, null],\n[2,\n\"x\"]]}", "f", 10);
    assertThatThrownBy(() -> json.get("d").items().get(1).items().get(1).number())
        .hasMessage("f, line 14: d[1][1] is \"x\"; expected a number");
    assertThatThrownBy(() -> json.get("a").get("b").items().get(1).get("e"))
        .hasMessage("f, line 11: \"e\" is missing");
  }

  @Test
  void textNeverBecomesAFormulaButNumbersKeepTheirSign() {
    CsvText csv = new CsvText("a,b,c");
    csv.row("=1+1", -2.5, Double.NaN);
    assertThat(csv.toString()).isEqualTo("a,b,c\n'=1+1,-2.5,\n");
  }
}
