package org.shadownav.cli;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.shadownav.base.Threads;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command that can reach the shared options. */
public abstract class Subcommand implements Runnable {
  @Spec private @Nullable CommandSpec spec;

  @Override
  public final void run() {
    Main main = (Main) Objects.requireNonNull(spec).root().userObject();
    Threads.limit(main.threads());
    for (String option : optionsWithNoEffect()) {
      if (Objects.requireNonNull(spec).commandLine().getParseResult().hasMatchedOption(option)) {
        Terminal.warn(option + " has no effect on " + Objects.requireNonNull(spec).name());
      }
    }
    run(main);
  }

  /** Those that it takes along with a shared group of options, but has no use for. */
  protected List<String> optionsWithNoEffect() {
    return List.of();
  }

  protected abstract void run(Main main);
}
