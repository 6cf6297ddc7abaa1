package org.shadownav.study;

import org.shadownav.base.InputException;
import org.shadownav.base.text.Text;

/** One run to drive. Variants and routes count from 0, and runs from 1. */
public record StudyTask(String key, int variant, int route, int run) {
  /** As one line, without its end. */
  public String line() {
    return key + " " + variant + " " + route + " " + run;
  }

  /** What {@link #line} wrote. */
  public static StudyTask parse(String line) {
    if (!line.matches("\\w+( \\d{1,9}){3}")) {
      throw new InputException(Text.quote(line) + " is not a task of a study");
    }
    String[] words = line.split(" ");
    return new StudyTask(
        words[0],
        Integer.parseInt(words[1]),
        Integer.parseInt(words[2]),
        Integer.parseInt(words[3]));
  }
}
