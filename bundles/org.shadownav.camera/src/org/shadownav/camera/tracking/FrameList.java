package org.shadownav.camera.tracking;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.shadownav.api.Frame;
import org.shadownav.api.Offset;
import org.shadownav.base.InputException;
import org.shadownav.base.table.Column;
import org.shadownav.base.table.Table;
import org.shadownav.base.table.TableHeader;
import org.shadownav.base.table.TableRow;
import org.shadownav.localization.DriveLog;

/** The CSV file that lists a drive's pairs. */
public final class FrameList {
  private static final String COLUMNS =
      "leftImage, rightImage and heading (in degrees or radians), with forward if there is left,"
          + " and both or neither of pitch and roll";

  private static final List<Column> USED =
      List.of(
          Column.LEFT_IMAGE,
          Column.RIGHT_IMAGE,
          Column.HEADING,
          Column.FORWARD,
          Column.LEFT,
          Column.PITCH,
          Column.ROLL,
          Column.TIME);

  /** Degrees of pitch or roll at which any rover has overturned. */
  private static final int STEEPEST = 60;

  /** The files of one pair. */
  public record Pictures(Path left, Path right) {}

  /**
   * One row.
   *
   * @param place its file and line
   * @param pictures empty for a step with no picture
   * @param heading degrees clockwise from the map's +y axis
   * @param odometry since the row before, if it is given
   */
  public record Entry(
      String place,
      Optional<Pictures> pictures,
      double heading,
      Optional<Offset> odometry,
      Optional<Frame.Tilt> tilt,
      Optional<Instant> time) {}

  private FrameList() {}

  /** In the order of their times, if all have one. Paths are taken from the file's folder. */
  public static List<Entry> read(Path file, Consumer<String> warnings) {
    Table table = Table.read(file);
    TableHeader header = table.header();
    if (!header.has(Column.LEFT_IMAGE, Column.RIGHT_IMAGE, Column.HEADING)
        || header.has(Column.LEFT) && !header.has(Column.FORWARD)
        || header.has(Column.PITCH) != header.has(Column.ROLL)) {
      throw table.expected(COLUMNS);
    }
    List<Column> used = new ArrayList<>(USED);
    used.addAll(
        table.beginsWith(Column.TIME, TableRow::isTimeOfDay) ? List.of(Column.DATE) : List.of());
    table.unused(used).ifPresent(warnings);
    List<Entry> entries = new ArrayList<>();
    table.forEach(row -> entries.add(entry(file, row)));
    if (entries.isEmpty()) {
      throw new InputException(file, "it has a header, but no frames");
    }
    List<Entry> timed = entries.stream().filter(entry -> entry.time().isPresent()).toList();
    Comparator<Entry> byTime = Comparator.comparing(entry -> entry.time().orElseThrow());
    OptionalInt early =
        IntStream.range(1, timed.size())
            .filter(i -> byTime.compare(timed.get(i), timed.get(i - 1)) < 0)
            .findFirst();
    if (early.isPresent()) {
      boolean all = timed.size() == entries.size();
      warnings.accept(
          timed.get(early.getAsInt()).place()
              + ": the times are out of order; "
              + (all
                  ? "the rows are sorted by them"
                  : "some rows have none, so all are taken as they stand"));
      if (all) {
        entries.sort(byTime);
      }
    }
    return entries;
  }

  private static Entry entry(Path file, TableRow row) {
    BiFunction<Column, Column, Optional<TableRow>> either =
        (first, second) -> Optional.of(row).filter(any -> row.has(first) || row.has(second));
    return new Entry(
        row.place(),
        either
            .apply(Column.LEFT_IMAGE, Column.RIGHT_IMAGE)
            .map(
                any ->
                    new Pictures(
                        path(file, row, Column.LEFT_IMAGE), path(file, row, Column.RIGHT_IMAGE))),
        possible(row, Column.HEADING, row.degrees(Column.HEADING)),
        either
            .apply(Column.FORWARD, Column.LEFT)
            .map(
                any ->
                    new Offset(
                        possible(row, Column.FORWARD, row.metres(Column.FORWARD)),
                        row.header().has(Column.LEFT)
                            ? possible(row, Column.LEFT, row.metres(Column.LEFT))
                            : 0)),
        either
            .apply(Column.PITCH, Column.ROLL)
            .map(any -> new Frame.Tilt(angle(row, Column.PITCH), angle(row, Column.ROLL))),
        row.has(Column.TIME) ? Optional.of(row.time(Column.TIME)) : Optional.empty());
  }

  private static double angle(TableRow row, Column column) {
    double degrees = Math.IEEEremainder(row.degrees(column), 360);
    if (!(Math.abs(degrees) <= STEEPEST)) {
      throw row.complaint(column, "expected degrees from -" + STEEPEST + " to " + STEEPEST);
    }
    return degrees;
  }

  /** Windows writes folders with backslashes, and reads them with either mark. */
  private static Path path(Path file, TableRow row, Column column) {
    if (!row.has(column)) {
      throw new InputException(row.place(), "a picture's name is missing");
    }
    return InputException.at(
        row.place(), () -> file.resolveSibling(row.text(column).replace('\\', '/')));
  }

  private static double possible(TableRow row, Column column, double value) {
    if (!(Math.abs(value) <= DriveLog.LONGEST)) {
      throw row.complaint(column, "expected a number that is possible for a drive");
    }
    return value;
  }
}
