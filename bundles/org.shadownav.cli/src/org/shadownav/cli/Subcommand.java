package org.shadownav.cli;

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
    run(main);
  }

  protected abstract void run(Main main);
}
