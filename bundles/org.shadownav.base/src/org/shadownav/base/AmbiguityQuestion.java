package org.shadownav.base;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What an error about an ambiguous file asks. Such a message ends "say which with OPTION=A or B",
 * so the window can offer as buttons what the command line takes as an option.
 *
 * @param cause the message without that ending
 */
public record AmbiguityQuestion(String cause, String option, List<String> answers) {
  private static final Pattern ENDING =
      Pattern.compile(
          "(?s)(.*?)(?:;|, or) say which with (--set [\\w.-]+|--[\\w-]+)=(\\S+(?: or \\S+)+)");

  /** The question in an error, if it has one. */
  public static Optional<AmbiguityQuestion> in(InputException error) {
    Matcher parts = ENDING.matcher(String.valueOf(error.getMessage()));
    return parts.matches()
        ? Optional.of(
            new AmbiguityQuestion(
                parts.group(1), parts.group(2), List.of(parts.group(3).split(" or "))))
        : Optional.empty();
  }
}
