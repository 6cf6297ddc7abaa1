package org.shadownav.cli.launch;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The user's arguments, which a start script hands over where Equinox cannot act on them. */
final class Arguments {
  private Arguments() {}

  /** From the file that the shell script writes, or else the variable that the batch file sets. */
  static String[] given() throws IOException {
    Path file = Path.of(System.getProperty("shadownav.state"), "arguments");
    if (!Files.exists(file)) {
      return split(System.getenv().getOrDefault("SHADOWNAV_COMMAND_LINE", ""))
          .toArray(String[]::new);
    }
    String[] ended = new String(Files.readAllBytes(file), StandardCharsets.UTF_8).split("\0", -1);
    return Arrays.copyOf(ended, ended.length - 1);
  }

  /**
   * Splits a command line as Windows programs do. Backslashes are plain, but before a quote each
   * pair is one, and an odd one makes the quote plain. So does doubling it between quotes.
   */
  static List<String> split(String line) {
    List<String> arguments = new ArrayList<>();
    StringBuilder argument = new StringBuilder();
    boolean begun = false;
    boolean quoted = false;
    Matcher piece = Pattern.compile("(\\\\*)\"|.", Pattern.DOTALL).matcher(line);
    int at = 0;
    while (piece.find(at)) {
      at = piece.end();
      if (!quoted && piece.group().matches("[ \t]")) {
        if (begun) {
          arguments.add(argument.toString());
        }
        argument.setLength(0);
        begun = false;
        continue;
      }
      begun = true;
      String backslashes = piece.group(1);
      if (backslashes == null) {
        argument.append(piece.group());
        continue;
      }
      argument.append(backslashes, 0, backslashes.length() / 2);
      if (backslashes.length() % 2 == 1) {
        argument.append('"');
      } else if (quoted && line.startsWith("\"", at)) {
        argument.append('"');
        at++;
      } else {
        quoted = !quoted;
      }
    }
    if (begun) {
      arguments.add(argument.toString());
    }
    return arguments;
  }
}
