package org.shadownav.application;

import java.util.Optional;
import java.util.function.Function;
import org.shadownav.base.Progress;
import org.shadownav.study.Cluster;

/** How the window or the command line shows the progress of long work, and limits its threads. */
public interface TaskMonitor {
  /** Runs one named stage of the work on the calling thread, and shows its progress. */
  <T> T run(String stage, Function<Progress, T> work);

  /** The number of threads for simulated drives. */
  default int threads() {
    return Runtime.getRuntime().availableProcessors();
  }

  /** The cluster that takes the work that can be spread, if there is one. */
  default Optional<Cluster> cluster() {
    return Optional.empty();
  }
}
