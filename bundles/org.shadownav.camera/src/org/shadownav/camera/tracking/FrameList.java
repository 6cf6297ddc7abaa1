package org.shadownav.camera.tracking;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.shadownav.api.Offset;
import org.shadownav.base.InputException;
import org.shadownav.base.table.Table;
import org.shadownav.base.table.TableRow;
import org.shadownav.base.text.Text;

/** The CSV file that lists a drive's pairs. */
public final class FrameList {
  private static final String COLUMNS =
      "leftImage, rightImage and heading, and either both or neither of forward and left";

  /**
   * One row.
   *
   * @param heading degrees clockwise from the map's +y axis
   * @param odometry since the row before, if it is given
   */
  public record Entry(Path left, Path right, double heading, Optional<Offset> odometry) {}

  private FrameList() {}

  /** The pictures' paths are taken from the file's folder. */
  public static List<Entry> read(Path file) {
    Table table = Table.read(file);
    Map<String, String> names = new HashMap<>();
    table
        .header()
        .names()
        .forEach(
            name ->
                names.put(
                    name.toLowerCase(Locale.ROOT).replaceAll("\\((m|deg|degrees)\\)|[^a-z]", ""),
                    name));
    if (!names.keySet().containsAll(List.of("leftimage", "rightimage", "heading"))
        || names.containsKey("forward") != names.containsKey("left")) {
      throw table.expected(COLUMNS);
    }
    List<Entry> entries = new ArrayList<>();
    table.forEach(
        row -> {
          Function<String, String> cell =
              key -> names.containsKey(key) ? row.text(names.getOrDefault(key, key)) : "";
          boolean given = !(cell.apply("forward") + cell.apply("left")).isEmpty();
          entries.add(
              new Entry(
                  path(file, row, cell.apply("leftimage")),
                  path(file, row, cell.apply("rightimage")),
                  number(row, "heading", cell),
                  given
                      ? Optional.of(
                          new Offset(number(row, "forward", cell), number(row, "left", cell)))
                      : Optional.empty()));
        });
    if (entries.isEmpty()) {
      throw new InputException(file, "it has a header, but no frames");
    }
    return entries;
  }

  private static Path path(Path file, TableRow row, String name) {
    if (name.isEmpty()) {
      throw new InputException(row.place(), "a picture's name is missing");
    }
    return InputException.at(row.place(), () -> file.resolveSibling(name));
  }

  private static double number(TableRow row, String column, Function<String, String> cell) {
    String text = cell.apply(column).replace(',', '.');
    if (!text.matches("[-+]?(\\d{1,6}(\\.\\d*)?|\\.\\d+)([eE](-\\d+|\\+?0*[0-3]))?")) {
      throw new InputException(
          row.place(), column + " is " + Text.quote(cell.apply(column)) + "; expected a number");
    }
    return Double.parseDouble(text);
  }
}
