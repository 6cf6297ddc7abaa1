package org.shadownav.base.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.shadownav.base.text.Text;

/** A CSV file to write. Text that a spreadsheet would run as a formula gets an apostrophe. */
public final class CsvText {
  private final StringWriter text = new StringWriter();
  private final CsvWriter writer = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text);

  /** Begins with a header, given as names between commas. */
  public CsvText(String header) {
    this(header, List.of());
  }

  /** The same, followed by some names of the user's. */
  public CsvText(String header, List<String> more) {
    row(Stream.concat(Stream.of(header.split(",")), more.stream()).toArray());
  }

  /** Adds a row. NaN becomes an empty cell, and a float keeps all its digits. */
  public void row(Object... cells) {
    String[] fields = new String[cells.length];
    Arrays.setAll(fields, i -> cell(cells[i]));
    writer.writeRecord(fields);
  }

  private static String cell(Object value) {
    if (value instanceof Double number) {
      return Double.isFinite(number) ? Text.plain(number) : "";
    }
    if (value instanceof Float stored) {
      return Float.isNaN(stored)
          ? ""
          : new java.math.BigDecimal(stored.toString()).stripTrailingZeros().toPlainString();
    }
    if (value instanceof String words && words.matches("(?s)\\s*[-=+@].*")) {
      return "'" + words;
    }
    return value.toString();
  }

  @Override
  public String toString() {
    try {
      writer.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }
}
