package org.shadownav.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.shadownav.application.TaskMonitor;
import org.shadownav.base.Progress;
import org.shadownav.plugins.PluginStatus;
import org.shadownav.study.Cluster;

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

  @Override
  public Optional<Cluster> cluster() {
    return Optional.ofNullable(System.getenv(Cluster.VARIABLE))
        .map(
            scratch ->
                new Cluster(
                    Path.of(scratch),
                    main.plugins(),
                    main.host().entries().stream()
                        .filter(entry -> entry.state() == PluginStatus.State.ACTIVE)
                        .flatMap(entry -> entry.file().stream())
                        .toList(),
                    Terminal.OUT,
                    System.in));
  }
}
