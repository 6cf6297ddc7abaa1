package org.shadownav.camera.tracking;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.shadownav.api.Frame;
import org.shadownav.api.Offset;
import org.shadownav.base.InputException;
import org.shadownav.base.table.Table;
import org.shadownav.base.table.TableRow;
import org.shadownav.base.text.Text;
import org.shadownav.base.text.Times;

/** The CSV file that lists a drive's pairs. */
public final class FrameList {
  private static final String COLUMNS =
      "leftImage, rightImage and heading, and either both or neither of forward and left, and of"
          + " pitch and roll";

  private static final List<String> KNOWN =
      List.of("leftimage", "rightimage", "heading", "forward", "left", "pitch", "roll", "time");

  /** Degrees of pitch or roll at which any rover has overturned. */
  private static final int STEEPEST = 60;

  /** A time that is a number: seconds since 1970. */
  private static final Pattern SECONDS = Pattern.compile("\\d{1,10}([.,]\\d*)?");

  /** The files of one pair. */
  public record Pictures(Path left, Path right) {}

  /**
   * One row.
   *
   * @param pictures empty for a step with no picture
   * @param heading degrees clockwise from the map's +y axis
   * @param odometry since the row before, if it is given
   */
  public record Entry(
      Optional<Pictures> pictures,
      double heading,
      Optional<Offset> odometry,
      Optional<Frame.Tilt> tilt,
      Optional<Instant> time) {}

  private FrameList() {}

  /** The pictures' paths are taken from the file's folder. */
  public static List<Entry> read(Path file, Consumer<String> warnings) {
    Table table = Table.read(file);
    Map<String, String> names = new HashMap<>();
    table
        .header()
        .names()
        .forEach(
            name ->
                names.put(
                    name.toLowerCase(Locale.ROOT)
                        .replaceAll("[ _(\\[]+(m|deg|degrees|s|utc)[)\\]]?$|[^a-z]", ""),
                    name));
    if (!names.keySet().containsAll(List.of("leftimage", "rightimage", "heading"))
        || names.containsKey("forward") != names.containsKey("left")
        || names.containsKey("pitch") != names.containsKey("roll")) {
      throw table.expected(COLUMNS);
    }
    table.header().names().stream()
        .filter(name -> !name.isBlank() && KNOWN.stream().map(names::get).noneMatch(name::equals))
        .forEach(
            name ->
                warnings.accept(
                    file
                        + ": the column "
                        + Text.quote(name)
                        + " is not used; lengths must be metres, and angles degrees"));
    List<Entry> entries = new ArrayList<>();
    table.forEach(
        row -> {
          Function<String, String> cell =
              key -> names.containsKey(key) ? row.text(names.getOrDefault(key, key)) : "";
          entries.add(entry(file, row, cell));
        });
    if (entries.isEmpty()) {
      throw new InputException(file, "it has a header, but no frames");
    }
    List<Instant> times = entries.stream().flatMap(entry -> entry.time().stream()).toList();
    if (!times.equals(times.stream().sorted().toList())) {
      warnings.accept(file + ": its times are out of order; the rows are taken as they stand");
    }
    return entries;
  }

  private static Entry entry(Path file, TableRow row, Function<String, String> cell) {
    BiFunction<String, String, Optional<String>> either =
        (first, second) ->
            Optional.of(cell.apply(first) + cell.apply(second)).filter(text -> !text.isEmpty());
    return new Entry(
        either
            .apply("leftimage", "rightimage")
            .map(
                any ->
                    new Pictures(
                        path(file, row, cell.apply("leftimage")),
                        path(file, row, cell.apply("rightimage")))),
        number(row, "heading", cell),
        either
            .apply("forward", "left")
            .map(any -> new Offset(number(row, "forward", cell), number(row, "left", cell))),
        either
            .apply("pitch", "roll")
            .map(any -> new Frame.Tilt(angle(row, "pitch", cell), angle(row, "roll", cell))),
        Optional.of(cell.apply("time"))
            .filter(text -> !text.isEmpty())
            .map(text -> time(row, text)));
  }

  private static Instant time(TableRow row, String text) {
    return SECONDS.matcher(text).matches()
        ? Instant.ofEpochMilli(Math.round(1000 * Double.parseDouble(text.replace(',', '.'))))
        : InputException.at(row.place(), () -> Times.parseExactly(text));
  }

  private static double angle(TableRow row, String column, Function<String, String> cell) {
    double degrees = Math.IEEEremainder(number(row, column, cell), 360);
    if (Math.abs(degrees) > STEEPEST) {
      throw new InputException(
          row.place(),
          column
              + " is "
              + Text.quote(cell.apply(column))
              + "; expected degrees from -"
              + STEEPEST
              + " to "
              + STEEPEST);
    }
    return degrees;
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
