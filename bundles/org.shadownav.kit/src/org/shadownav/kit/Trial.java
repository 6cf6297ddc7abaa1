package org.shadownav.kit;

import org.shadownav.base.InputException;
import org.shadownav.plugins.Installed;

/** One check of one plug-in. It fails by throwing an InputException. */
interface Trial {
  Outcome run();

  static Trial of(Installed<?> plugin, String name, Runnable check) {
    return () -> {
      try {
        check.run();
        return new Outcome(plugin.group(), name, Outcome.Result.PASSED, "");
      } catch (InputException e) {
        return new Outcome(
            plugin.group(),
            name,
            Outcome.Result.FAILED,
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
