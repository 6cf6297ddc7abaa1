package org.shadownav.base.table;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.base.InputException;
import org.shadownav.base.text.Angles;
import org.shadownav.base.text.DecimalMark;
import org.shadownav.base.text.Text;
import org.shadownav.base.text.Times;

/** One record of a table, whose cells are found by what they hold. */
public final class TableRow {
  private static final Pattern WITH_UNIT = Pattern.compile("(?i)(.{0,99}\\d\\.?)\\h*([kcm]?m)");

  /** Seconds from 1970 to 2101. */
  private static final double LATEST = 4_133_980_800.0;

  /** As 20300131120000, which no count from 1970 is likely to be. */
  private static final Pattern PACKED_TIME =
      Pattern.compile(
          "^(20\\d\\d(?:0[1-9]|1[0-2])(?:0[1-9]|[12]\\d|3[01]))"
              + "((?:[01]\\d|2[0-3])(?:[0-5]\\d){1,2})$");

  private final TableHeader header;
  private final List<String> cells;
  private final String place;
  private final IntFunction<DecimalMark> decimals;

  /** A record whose numbers have decimal points. The place is its file and line. */
  public TableRow(TableHeader header, List<String> cells, String place) {
    this(header, cells, place, any -> DecimalMark.POINT);
  }

  TableRow(
      TableHeader header, List<String> cells, String place, IntFunction<DecimalMark> decimals) {
    this.header = header;
    this.cells = cells;
    this.place = place;
    this.decimals = decimals;
  }

  public TableHeader header() {
    return header;
  }

  /** The file and line. */
  public String place() {
    return place;
  }

  /** A cell; empty if there is no such column. */
  public String text(Column column) {
    return header
        .field(column)
        .filter(field -> field.index() < cells.size())
        .map(field -> Table.trim(cells.get(field.index())))
        .orElse("");
  }

  /** The cell under a name, in any letter case; empty if there is no such column. */
  public String text(String name) {
    List<String> names = header.names();
    return IntStream.range(0, Math.min(names.size(), cells.size()))
        .filter(i -> names.get(i).equalsIgnoreCase(name))
        .mapToObj(i -> Table.trim(cells.get(i)))
        .findFirst()
        .orElse("");
  }

  /** About how many bytes of memory it holds. */
  public long size() {
    return cells.stream().mapToLong(cell -> 48L + cell.length()).sum();
  }

  /** Whether the header or the cell gives the unit of a length. */
  public boolean statesUnit(Column column) {
    return header.unit(column).isPresent() || withUnit(text(column)).isPresent();
  }

  /** Most cells are bare numbers, which the pattern is slow to refuse. */
  private static Optional<Matcher> withUnit(String text) {
    return text.endsWith("m") || text.endsWith("M")
        ? Optional.of(WITH_UNIT.matcher(text)).filter(Matcher::matches)
        : Optional.empty();
  }

  /** A length, which is in metres unless a unit is given. */
  public double metres(Column column) {
    return metres(column, 1);
  }

  /** A length, given the metres in its unit if neither the header nor the cell has one. */
  public double metres(Column column, double assumed) {
    String text = text(column);
    Optional<Matcher> own = withUnit(text);
    double unit =
        own.isPresent()
            ? TableHeader.metresIn(own.get().group(2).toLowerCase(Locale.ROOT)).orElseThrow()
            : header.unit(column).orElse(assumed);
    String number = own.isPresent() ? own.get().group(1) : text;
    DecimalMark marks =
        decimals.apply(header.field(column).map(TableHeader.Field::index).orElse(0));
    if (marks.isAmbiguous(number)) {
      throw complaint(
          column,
          "its comma could mark decimals or thousands, so write "
              + number.replace(',', '.')
              + " or "
              + number.replace(",", ""));
    }
    double value =
        marks
            .read(number)
            .orElseThrow(
                () ->
                    complaint(
                        column, "expected a number of " + (unit > 1 ? "kilometres" : "metres")));
    return unit == 1 ? value : Text.round(value * unit, 9);
  }

  /** Hours or watts, in whichever unit the header or the cell gives them. */
  public double amount(Column column) {
    Quantity quantity = column.quantity().orElseThrow();
    TableHeader.Field field = header.field(column).orElseThrow();
    return quantity
        .read(text(column), quantity.sizeOf(field.unit()).orElse(1), decimals.apply(field.index()))
        .orElseThrow(() -> complaint(column, "expected " + quantity.expected()));
  }

  /**
   * A date with its time, in one column or two, or a count from 1970: of the header's unit, or else
   * of seconds or of the largest thousandth that gives a year before 2101.
   */
  public Instant time(Column column) {
    TableHeader.Field field = header.field(column).orElseThrow();
    String text =
        field.unit().isEmpty()
            ? PACKED_TIME.matcher(text(column)).replaceFirst("$1T$2")
            : text(column);
    OptionalDouble number = decimals.apply(field.index()).read(text);
    if (number.isEmpty()) {
      return InputException.at(
          place,
          () ->
              Times.parseExactly(
                  isTimeOfDay(text) ? (text(Column.DATE) + " " + text).strip() : text));
    }
    double seconds =
        number.getAsDouble() * 3600 * Quantity.TIME.sizeOf(field.unit()).orElse(1 / 3600.0);
    for (int i = 0; i < 3 && seconds >= LATEST && field.unit().isEmpty(); i++) {
      seconds /= 1000;
    }
    if (!(seconds >= 0 && seconds < LATEST)) {
      throw complaint(column, "expected a date, or seconds since 1970");
    }
    return Instant.ofEpochMilli(Math.round(1000 * seconds));
  }

  /** Whether a time needs its date from another column. */
  public static boolean isTimeOfDay(String text) {
    return text.matches("\\d\\d?:.*");
  }

  /** Whether a cell is a number for which neither it nor the header states a unit. */
  public boolean isBare(Column column) {
    return header
        .field(column)
        .filter(
            field ->
                field.unit().isEmpty()
                    && decimals.apply(field.index()).read(text(column)).isPresent())
        .isPresent();
  }

  /** Whether a cell holds a value, and not a blank or a dash. */
  public boolean has(Column column) {
    return !text(column).matches("[-–—]?");
  }

  /** A yes or a no, as spreadsheets and databases write them. A blank is no. */
  public boolean flag(Column column) {
    boolean yes = text(column).matches("(?i)true|t|yes|y|1(\\.0+)?|x|✓|✔|wahr|vrai");
    if (!yes && has(column) && !text(column).matches("(?i)false|f|no|n|0(\\.0+)?|falsch|faux")) {
      throw complaint(column, "expected true or false");
    }
    return yes;
  }

  /** The names of the columns in which it has a value, other than some that are used. */
  public Stream<String> unused(List<Column> used) {
    List<String> others = header.unused(used);
    return IntStream.range(0, Math.min(header.names().size(), cells.size()))
        .filter(i -> !cells.get(i).isBlank())
        .mapToObj(i -> header.names().get(i).strip())
        .filter(others::contains);
  }

  /** An angle, counted to the north or the east. */
  public double degrees(Column column) {
    boolean latitude = column == Column.LATITUDE || column == Column.Y;
    TableHeader.Field field = header.field(column).orElseThrow();
    if (!field.unit().isEmpty() && !header.isAngle(column)) {
      throw complaint(column, "expected degrees, not " + field.unit());
    }
    String text = text(column);
    double angle =
        Angles.read(text, latitude)
            .orElseThrow(() -> complaint(column, "expected a number of degrees"));
    boolean reversed = field.side().matches("[sw].*") && !Angles.hasSide(text);
    if (reversed && latitude && angle < 0) {
      throw complaint(
          column,
          "the header counts to the south, so the minus sign could mean north or south; remove one"
              + " of them");
    }
    double degrees =
        (reversed ? -1 : 1) * (field.unit().startsWith("rad") ? Math.toDegrees(angle) : angle);
    return !latitude && degrees < -180 && degrees >= -360 ? degrees + 360 : degrees;
  }

  /** Names the place, the column and what its cell holds. */
  public InputException complaint(Column column, String cause) {
    return new InputException(
        place, header.name(column) + " is " + Text.quote(text(column)) + "; " + cause);
  }
}
