package org.shadownav.base;

/** Receives the progress of a long task. It is called from any thread. */
@FunctionalInterface
public interface Progress {
  /** Ignores progress and never cancels. */
  Progress SILENT = share -> {};

  /**
   * Reports the share done, from 0 to 1.
   *
   * @throws java.util.concurrent.CancellationException to stop the work
   */
  void reached(double share);
}
