package org.shadownav.cli;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shadownav.base.Threads;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** A command that can reach the shared options. */
public abstract class Subcommand implements Runnable {
  @Spec private @Nullable CommandSpec spec;

  @Override
  public final void run() {
    CommandSpec own = Objects.requireNonNull(spec);
    Main main = (Main) own.root().userObject();
    Threads.limit(main.threads());
    run(main);
    main.unused().warnings(this, own.commandLine().getParseResult()).forEach(Terminal::warn);
  }

  /** False for an option that it takes along with a shared group of them, or for another use. */
  protected boolean hasUseFor(OptionSpec option) {
    return true;
  }

  /** Whether it has any use for a setting, which is named as {@code GROUP.KEY}. */
  protected boolean reads(String setting) {
    return true;
  }

  /** Whether it gives a layer's values along a route, which a layer needs no bound for. */
  protected boolean profilesLayers() {
    return false;
  }

  /** Whether a setting is one of some settings, or in one of some groups. */
  public static boolean isAmong(String setting, String... names) {
    return Stream.of(names).anyMatch(name -> (setting + ".").startsWith(name + "."));
  }

  protected abstract void run(Main main);
}
