package org.shadownav.kit;

import java.util.Locale;

/** How a plug-in, named as {@code KIND.ID}, fared in one check. */
public record CheckResult(String plugin, String check, CheckResult.Result result, String detail) {
  /** The verdict. */
  public enum Result {
    PASSED,
    FAILED,
    SKIPPED
  }

  boolean failed() {
    return result == Result.FAILED;
  }

  String word() {
    return result.name().toLowerCase(Locale.ROOT);
  }
}
