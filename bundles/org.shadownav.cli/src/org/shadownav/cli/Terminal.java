package org.shadownav.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Standard output and standard error. */
final class Terminal {
  static final PrintWriter OUT = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
  static final PrintWriter ERR = new PrintWriter(System.err, true, StandardCharsets.UTF_8);

  private Terminal() {}

  /** One line on standard error. */
  static void say(String message) {
    ERR.println("shadownav: " + printable(message).replace('\n', ' '));
  }

  static void warn(String message) {
    say("warning: " + message);
  }

  /** Users' text must not reach a terminal as control codes. */
  static String printable(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\n]]", " ");
  }

  /** Rows as aligned columns. */
  static String table(List<List<String>> rows) {
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        int column = i;
        int width = rows.stream().mapToInt(other -> other.get(column).length()).max().orElse(0);
        line.append(row.get(i).replace('\n', ' '))
            .append(" ".repeat(width + 2 - row.get(i).length()));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
