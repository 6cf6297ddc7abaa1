package org.shadownav.readers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.shadownav.base.text.Text;

/**
 * A test that has an empty folder, in which it can run GDAL as an independent reader and writer.
 */
abstract class FolderTest {
  static final String SOUTH = "IAU_2015:30135";

  @TempDir Path folder;

  /** A file of the real data beside the checkout. The test is skipped where that is absent. */
  static Path data(String name) {
    Path file =
        Path.of(System.getProperty("shadownav.root")).resolveSibling("shared/data").resolve(name);
    assumeTrue(Files.exists(file), "skipped, because the test data is absent: " + name);
    return file;
  }

  static String sample(String name) throws IOException {
    return Files.readString(Parser.HOME.resolve("samples").resolve(name));
  }

  Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  /** Writes in.asc, a synthetic grid whose heights are a function of the column and the row. */
  Path grid(int columns, int rows, DoubleBinaryOperator height) throws IOException {
    return write(
        "in.asc",
        "ncols "
            + columns
            + "\nnrows "
            + rows
            + "\nxllcorner -900\nyllcorner 40000\ncellsize 5\n"
            + IntStream.range(0, columns * rows)
                .mapToObj(i -> Text.plain(height.applyAsDouble(i % columns, i / columns)))
                .collect(Collectors.joining(" ", "", "\n")));
  }

  /** Synthetic ground in metres: a tilted plane with swells of many sizes, about some height. */
  static DoubleBinaryOperator ground(double height) {
    return (column, row) ->
        Text.round(
            height
                + 0.5 * (column - row)
                + IntStream.range(1, 7)
                    .mapToDouble(
                        i ->
                            Math.pow(1.9, i)
                                / 12
                                * Math.sin(
                                    (column * Math.cos(2.4 * i) + row * Math.sin(2.4 * i))
                                            * 3
                                            / Math.pow(1.8, i)
                                        + i))
                    .sum(),
            3);
  }

  /** Runs a shell command that must succeed, and gives its output. */
  String run(String command) throws IOException {
    Path errors = folder.resolve("errors.log");
    Process process =
        new ProcessBuilder("sh", "-c", command)
            .directory(folder.toFile())
            .redirectError(errors.toFile())
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.onExit().join().exitValue()).as(Files.readString(errors)).isZero();
    return output;
  }
}
