package org.shadownav.cli;

import java.util.function.Function;
import org.shadownav.application.TaskMonitor;
import org.shadownav.base.Progress;

/** Shows each stage of some work as a progress bar, and passes on {@code --threads}. */
public record TerminalMonitor(Main main) implements TaskMonitor {
  @Override
  public <T> T run(String stage, Function<Progress, T> work) {
    try (ProgressBar bar = new ProgressBar(stage)) {
      return work.apply(bar);
    }
  }

  @Override
  public int threads() {
    return main.threads();
  }
}
