package org.shadownav.base.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.shadownav.base.text.Text;

/** A CSV file to write. Text that a spreadsheet would run as a formula gets an apostrophe. */
public final class CsvText {
  private final StringWriter text = new StringWriter();
  private final CsvWriter writer = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text);

  /** Begins with a header, given as names between commas. */
  public CsvText(String header) {
    writer.writeRecord(header.split(","));
  }

  /** Adds a row. NaN becomes an empty cell. */
  public void row(Object... cells) {
    String[] fields = new String[cells.length];
    Arrays.setAll(fields, i -> cell(cells[i]));
    writer.writeRecord(fields);
  }

  private static String cell(Object value) {
    if (value instanceof Double number) {
      return Double.isFinite(number) ? Text.plain(number) : "";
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
