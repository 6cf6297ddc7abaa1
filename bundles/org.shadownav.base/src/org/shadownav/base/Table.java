package org.shadownav.base;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/** A CSV file with a header. Columns are found by name, in any order and any letter case. */
public final class Table {
  private final Path file;
  private final List<String> header = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();

  /** One line below the header. */
  public final class Row {
    private final CsvRecord fields;

    private Row(CsvRecord fields) {
      this.fields = fields;
    }

    /** The number in a column, whose unit is named in the complaint if it is none. */
    public double number(String column, String unit) {
      String text = text(column);
      return Text.number(text)
          .orElseThrow(
              () ->
                  new InputException(
                      place(),
                      column + " is " + Text.quote(text) + "; expected a number of " + unit));
    }

    /** As {@link #number}, but empty where the cell is, or where there is no such column. */
    public OptionalDouble optionalNumber(String column, String unit) {
      return text(column).isEmpty()
          ? OptionalDouble.empty()
          : OptionalDouble.of(number(column, unit));
    }

    /** The file and line. */
    public String place() {
      return file + ", line " + fields.getStartingLineNumber();
    }

    private String text(String column) {
      int index = header.indexOf(column);
      return index < 0 || index >= fields.getFieldCount() ? "" : fields.getField(index).strip();
    }
  }

  private Table(Path file) {
    this.file = file;
  }

  /** Reads a file whose fields are separated by commas, semicolons or tabs. */
  public static Table read(Path file) {
    String text = TextFile.read(file);
    String first = text.lines().filter(line -> !line.isBlank()).findFirst().orElse("");
    char separator =
        (char) ",;\t".chars().filter(c -> first.indexOf(c) >= 0).findFirst().orElse(',');
    Table table = new Table(file);
    try (CsvReader<CsvRecord> reader =
        CsvReader.builder().fieldSeparator(separator).ofCsvRecord(text)) {
      reader.forEach(table::add);
    } catch (CsvParseException e) {
      throw new InputException(file, "not a CSV table: " + e.getMessage());
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
    return table;
  }

  private void add(CsvRecord fields) {
    if (fields.getFields().stream().allMatch(String::isBlank)) {
      return;
    }
    if (header.isEmpty()) {
      fields.getFields().forEach(name -> header.add(name.strip().toLowerCase(Locale.ROOT)));
      return;
    }
    Row row = new Row(fields);
    // Decimal commas would shift the columns without a sign.
    if (fields.getFields().stream().skip(header.size()).anyMatch(extra -> !extra.isBlank())) {
      throw new InputException(
          row.place(), fields.getFieldCount() + " fields, but the header has " + header.size());
    }
    rows.add(row);
  }

  /** Whether there is a column for each of these lower-case names. */
  public boolean has(String... columns) {
    for (String column : columns) {
      if (header.indexOf(column) != header.lastIndexOf(column)) {
        throw new InputException(file, "the header has two columns named " + column);
      }
    }
    return header.containsAll(List.of(columns));
  }

  /** A complaint that the header lacks some columns. */
  public InputException expected(String columns) {
    return new InputException(
        file, "the header is " + Text.quote(String.join(",", header)) + "; expected " + columns);
  }

  /** The rows, without blank ones. */
  public List<Row> rows() {
    return Collections.unmodifiableList(rows);
  }
}
