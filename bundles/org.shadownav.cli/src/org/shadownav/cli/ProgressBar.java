package org.shadownav.cli;

import org.shadownav.base.Progress;
import org.shadownav.base.text.Text;

/** A bar with the time left, drawn only where standard error is a terminal. */
public final class ProgressBar implements Progress, AutoCloseable {
  private static final int WIDTH = 30;
  private static final long REDRAW_NANOS = 200_000_000;
  private static final String CLEAR_LINE = "\r\033[K";

  /** Java 17 cannot tell this of standard error alone, so the start script does. */
  private boolean visible = Boolean.getBoolean("shadownav.terminal");

  private final String task;
  private final long began = System.nanoTime();
  private long drawn = began;

  public ProgressBar(String task) {
    this.task = task;
  }

  @Override
  public synchronized void reached(double share) {
    long now = System.nanoTime();
    if (visible && share > 0 && now - drawn > REDRAW_NANOS) {
      drawn = now;
      int filled = (int) (share * WIDTH);
      double left = (now - began) / 1e9 * (1 - share) / share;
      Terminal.ERR.print(
          Text.format(
              "%s%s [%s%s] %3.0f%%, %s left",
              CLEAR_LINE,
              task,
              "#".repeat(filled),
              ".".repeat(WIDTH - filled),
              100 * share,
              left < 90 ? Math.round(left) + " s" : Text.duration(left)));
      Terminal.ERR.flush();
    }
  }

  @Override
  public synchronized void close() {
    if (visible) {
      Terminal.ERR.print(CLEAR_LINE);
      Terminal.ERR.flush();
    }
    visible = false;
  }
}
