package org.shadownav.report.route;

import java.util.List;

/** A table in words, which the terminal, the window and the reports each lay out in their way. */
public record TextTable(List<String> titles, List<List<TextTable.Cell>> rows) {
  /** A value, and whether it deserves a warning. */
  public record Cell(String text, boolean alarming) {
    /** One that does not. */
    public Cell(String text) {
      this(text, false);
    }
  }

  /** The rows as plain text. */
  public List<List<String>> texts() {
    return rows.stream().map(row -> row.stream().map(Cell::text).toList()).toList();
  }

  /** With at most so many rows. */
  public TextTable first(int count) {
    return new TextTable(titles, rows.subList(0, Math.min(count, rows.size())));
  }

  public boolean hasRows() {
    return !rows.isEmpty();
  }
}
