package org.shadownav.base;

/** Hears how far some long work has come. It is called from any thread. */
@FunctionalInterface
public interface Progress {
  /** Hears nothing and never cancels. */
  Progress SILENT = share -> {};

  /**
   * Reports the share done, from 0 to 1.
   *
   * @throws java.util.concurrent.CancellationException to stop the work
   */
  void reached(double share);
}
