package org.shadownav.kit;

import org.shadownav.base.InputException;
import org.shadownav.plugins.InstalledPlugin;

/** One check of one plug-in. It fails by throwing an InputException. */
interface ConformanceCheck {
  CheckResult run();

  static ConformanceCheck of(InstalledPlugin<?> plugin, String name, Runnable check) {
    return () -> {
      try {
        check.run();
        return new CheckResult(plugin.group(), name, CheckResult.Result.PASSED, "");
      } catch (InputException e) {
        return new CheckResult(
            plugin.group(),
            name,
            CheckResult.Result.FAILED,
            String.valueOf(e.getMessage()).replace(plugin + ": ", ""));
      }
    };
  }

  static void require(boolean holds, String complaint) {
    if (!holds) {
      throw new InputException(complaint);
    }
  }
}
