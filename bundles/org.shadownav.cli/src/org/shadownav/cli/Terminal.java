package org.shadownav.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.shadownav.base.text.Text;

/** Standard output and standard error. */
public final class Terminal {
  public static final PrintWriter OUT = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
  public static final PrintWriter ERR = new PrintWriter(System.err, true, StandardCharsets.UTF_8);

  private Terminal() {}

  /** One line on standard error. */
  public static void say(String message) {
    ERR.println("shadownav: " + printable(message).replace('\n', ' '));
  }

  public static void warn(String message) {
    say("warning: " + message);
  }

  /** Users' text must not reach a terminal as control codes. */
  static String printable(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\n]]", " ");
  }

  /** Rows as aligned columns. */
  public static String table(List<List<String>> rows) {
    return Text.table(rows);
  }
}
