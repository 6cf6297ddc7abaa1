package org.shadownav.base.table;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.base.InputException;
import org.shadownav.base.file.Encoding;
import org.shadownav.base.file.TextFile;
import org.shadownav.base.text.DecimalMark;
import org.shadownav.base.text.Text;

/**
 * A text table, however it was saved. Its header is the line that names the most columns that we
 * know, and its separator the one that makes it so. Rows are read from the file as they are needed.
 */
public final class Table {
  /** A space stands for any run of blanks. */
  private static final String SEPARATORS = ",;\t| ";

  private static final int HEAD_LINES = 300;
  private static final int HEAD_CHARACTERS = 1 << 20;
  private static final int MOST_COLUMNS = 1000;
  private static final int MOST_ROWS = 5_000_000;

  /** For a table that is held in memory whole. */
  private static final int MOST_ROWS_AT_ONCE = 200_000;

  private static final int MOST_CELLS_AT_ONCE = 3_000_000;
  private static final Pattern ENDS = Pattern.compile("^[\\h\\v]++|(?<![\\h\\v])[\\h\\v]++$");

  private static final Pattern SUMMARY =
      Pattern.compile("(?i)((grand|sub) ?)?(totals?|sum|summe|mean|average):?");

  /** A row of well-known text, after which no header can come. */
  private static final Pattern SHAPE = Pattern.compile("(?i)(POINT|STRING|POLYGON)[ ZM]{0,5}\\(");

  /** What a spreadsheet writes for a formula that failed. A row that begins so is no comment. */
  private static final Pattern ERROR = Pattern.compile("#[\\p{Lu}/0]+[!?]|#N/?[AV]");

  private final Path file;
  private final Charset charset;
  private final List<String> head;
  private char separator = ',';

  /** How many lines come before the first row. */
  private int skipped;

  private String title = "";
  private boolean hasSummary;
  private TableHeader header;
  private List<String> names = List.of();
  private final List<DecimalMark> decimals = new ArrayList<>();

  private Table(Path file) throws IOException {
    this.file = file;
    charset = TextFile.charset(file);
    try (BufferedReader text = TextFile.open(file, charset)) {
      head = new ArrayList<>();
      int characters = 0;
      for (String line = text.readLine();
          line != null && head.size() < HEAD_LINES && characters < HEAD_CHARACTERS;
          line = text.readLine()) {
        characters += line.length();
        head.add(line);
      }
    }
    header = new TableHeader(file, List.of());
  }

  /** Finds a file's header, and how its numbers are written. */
  public static Table read(Path file) {
    try {
      Table table = new Table(file);
      table.findHeader();
      table.findDecimals();
      return table;
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  private void findHeader() {
    boolean numbers = false;
    for (int i = 0; i < head.size() && !(numbers && header.known() > 1); i++) {
      if (header.has(Column.GEOMETRY) && SHAPE.matcher(head.get(i)).find()) {
        break;
      }
      tryAsHeader(i);
      numbers =
          i >= skipped
              && split(head.get(i), separator).stream()
                      .filter(cell -> cell.matches("[-+−]?\\d.*"))
                      .count()
                  > 1;
    }
    if (names.isEmpty()) {
      throw new InputException(
          file,
          head.stream().allMatch(String::isBlank)
              ? "the file is empty"
              : "no line is a header of up to " + MOST_COLUMNS + " columns");
    }
    title = String.join("\n", head.subList(0, skipped - 1));
    takeUnits();
  }

  private void tryAsHeader(int index) {
    String line = head.get(index).replaceFirst("^\\h*(#+|%|//)\\h*", "");
    for (char candidate : SEPARATORS.toCharArray()) {
      List<String> cells =
          line.indexOf(candidate) < 0 && candidate != ',' ? List.of() : split(line, candidate);
      TableHeader found = new TableHeader(file, cells);
      // Of a title and a header that name the same columns, the header is the later.
      boolean later = found.known() == header.known() && found.known() > 0 && index >= skipped;
      boolean parts =
          index + 1 == skipped && names.size() == 1 && cells.size() > 1 && candidate != ' ';
      if (!line.isBlank()
          && (names.isEmpty() || found.known() > header.known() || later || parts)) {
        header = found;
        names = cells;
        separator = candidate;
        skipped = index + 1;
      }
    }
  }

  /** Joins a row of units to the names above it. */
  private void takeUnits() {
    List<String> below = skipped < head.size() ? split(head.get(skipped), separator) : List.of();
    if (below.size() == names.size()
        && below.stream().anyMatch(cell -> !cell.isEmpty())
        && below.stream().allMatch(TableHeader::isUnit)) {
      header =
          new TableHeader(
              file,
              IntStream.range(0, below.size())
                  .mapToObj(i -> withUnit(names.get(i), below.get(i)))
                  .toList());
      skipped++;
    }
  }

  private static String withUnit(String name, String unit) {
    return List.of(name.split("[^\\p{L}°]+")).contains(unit.replaceAll("[^\\p{L}°]", ""))
        ? name
        : (name + " " + unit).strip();
  }

  /** A column's own numbers decide; if they do not, the whole table's do. */
  private void findDecimals() {
    List<List<String>> rows =
        head.stream().skip(skipped).map(line -> split(line, separator)).toList();
    IntFunction<Stream<String>> cells =
        i -> rows.stream().filter(row -> i < row.size()).map(row -> row.get(i));
    DecimalMark all = DecimalMark.of(rows.stream().flatMap(List::stream));
    for (int i = 0; i < names.size(); i++) {
      DecimalMark own = DecimalMark.of(cells.apply(i));
      decimals.add(own == DecimalMark.UNKNOWN ? all : own);
    }
  }

  private static List<String> split(String line, char separator) {
    try (CsvReader<CsvRecord> reader = reader(new StringReader(line), separator)) {
      return reader.stream()
          .findFirst()
          .map(fields -> cells(fields, separator))
          .filter(cells -> cells.size() <= MOST_COLUMNS)
          .orElse(List.of());
    } catch (CsvParseException | IOException e) {
      return List.of();
    }
  }

  private static CsvReader<CsvRecord> reader(Reader text, char separator) {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .commentStrategy(CommentStrategy.NONE)
        .ofCsvRecord(text);
  }

  private static List<String> cells(CsvRecord fields, char separator) {
    List<String> cells = new ArrayList<>();
    for (String field : fields.getFields()) {
      String cell = trim(field);
      if (cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"")) {
        cell = cell.substring(1, cell.length() - 1);
      }
      if (separator == ' ' && !cells.isEmpty() && cell.matches("[(\\[].*|[NSEW]")) {
        cells.add(cells.remove(cells.size() - 1) + " " + cell);
      } else if (separator != ' ' || !cell.isEmpty()) {
        cells.add(cell);
      }
    }
    return cells;
  }

  /** Without blanks at the ends, including those that do not break. */
  static String trim(String cell) {
    return cell.isEmpty()
            || cell.charAt(0) > ' '
                && cell.charAt(0) < 127
                && cell.charAt(cell.length() - 1) > ' '
                && cell.charAt(cell.length() - 1) < 127
        ? cell
        : ENDS.matcher(cell).replaceAll("");
  }

  /** Whether the first rows' cells in a column include one that matches. */
  public boolean beginsWith(Column column, Predicate<String> test) {
    return head.stream()
        .skip(skipped)
        .anyMatch(line -> test.test(new TableRow(header, split(line, separator), "").text(column)));
  }

  public TableHeader header() {
    return header;
  }

  /** The lines above the header. */
  public String title() {
    return title;
  }

  /** What had to be assumed in the rows that were read, to follow a list of columns. */
  public List<String> remarks() {
    return Stream.of(
            decimals.contains(DecimalMark.COMMA) ? "with decimal commas" : "",
            hasSummary ? "without its totals" : "",
            charset.equals(Encoding.LEGACY) ? "as Windows-1252 text" : "")
        .filter(remark -> !remark.isEmpty())
        .toList();
  }

  /** A complaint that the header lacks some columns. */
  public InputException expected(String columns) {
    return new InputException(
        file,
        "the header is " + Text.quote(String.join(",", header.names())) + "; expected " + columns);
  }

  /** Names the columns that hold none of some things, if there are any. */
  public Optional<String> unused(List<Column> used) {
    return Optional.of(header.unused(used))
        .filter(left -> !left.isEmpty())
        .map(left -> Text.notUsed(file, "column", left));
  }

  /** Gives each row in turn, without blank ones, comments, totals and repeats of the header. */
  public void forEach(Consumer<TableRow> action) {
    try (BufferedReader text = TextFile.open(file, charset)) {
      for (int i = 0; i < skipped; i++) {
        text.readLine();
      }
      int count = 0;
      for (CsvRecord fields : reader(text, separator)) {
        List<String> cells = cells(fields, separator);
        String place = file + ", line " + (skipped + fields.getStartingLineNumber());
        if (++count > MOST_ROWS) {
          throw new InputException(file, "it has more than the limit of " + MOST_ROWS + " rows");
        }
        if (isRow(cells, place)) {
          action.accept(
              new TableRow(
                  header,
                  cells.size() > names.size() ? List.copyOf(cells.subList(0, names.size())) : cells,
                  place,
                  decimals::get));
        }
      }
    } catch (CsvParseException e) {
      throw new InputException(
          file, "not a CSV table: " + Objects.requireNonNullElse(e.getCause(), e).getMessage());
    } catch (UncheckedIOException e) {
      throw InputException.of(file, Objects.requireNonNull(e.getCause()));
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  private boolean isRow(List<String> cells, String place) {
    int first = firstFilled(cells);
    if (first == cells.size()
        || cells.get(0).startsWith("#")
            && !ERROR.matcher(cells.get(0)).matches()
            && (cells.size() != names.size() || header.isKnown(0))
        || cells.equals(names)) {
      return false;
    }
    if (isSummary(cells, first)) {
      hasSummary = true;
      return false;
    }
    // Decimal commas, or a blank cell among spaces, would shift the columns without a sign.
    if (cells.size() > names.size()
            && cells.stream().skip(names.size()).anyMatch(extra -> !extra.isEmpty())
        || separator == ' ' && cells.size() < names.size()) {
      throw new InputException(place, cells.size() + " fields, but the header has " + names.size());
    }
    for (String cell : cells) {
      if (holdsRows(cell)) {
        throw new InputException(
            place, "a quotation mark is not closed, and takes in the rows below");
      }
    }
    return true;
  }

  private static int firstFilled(List<String> cells) {
    int first = 0;
    while (first < cells.size()
        && (cells.get(first).isEmpty() || cells.get(first).equals("\u001A"))) {
      first++;
    }
    return first;
  }

  private boolean holdsRows(String cell) {
    return cell.indexOf('\n') >= 0
        && cell.lines()
            .skip(1)
            .anyMatch(line -> split(line, separator).size() >= Math.max(2, names.size()));
  }

  /** Whether a row begins with a word such as "Total", which is not the name of a route. */
  private boolean isSummary(List<String> cells, int first) {
    return SUMMARY.matcher(cells.get(first)).matches()
        && header.field(Column.ROUTE).filter(route -> route.index() == first).isEmpty();
  }

  /** All the rows at once. */
  public List<TableRow> rows() {
    List<TableRow> rows = new ArrayList<>();
    if (file.toFile().length() > (long) TextFile.MOST_MEGABYTES << 20) {
      throw new InputException(
          file,
          "larger than " + TextFile.MOST_MEGABYTES + " MB, the limit for a table of positions");
    }
    forEach(
        row -> {
          rows.add(row);
          if (rows.size() > MOST_ROWS_AT_ONCE
              || (long) rows.size() * names.size() > MOST_CELLS_AT_ONCE) {
            throw new InputException(
                file,
                "it has more than the limit of "
                    + MOST_ROWS_AT_ONCE
                    + " positions or "
                    + MOST_CELLS_AT_ONCE
                    + " cells");
          }
        });
    return rows;
  }
}
