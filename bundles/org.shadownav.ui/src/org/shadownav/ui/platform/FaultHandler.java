package org.shadownav.ui.platform;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import org.eclipse.core.runtime.ILog;
import org.eclipse.e4.ui.internal.workbench.swt.IEventLoopAdvisor;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.shadownav.ui.model.runtime.StatusLine;

/**
 * Takes what a listener or a timer throws. No dialog opens, since a fault in painting would open
 * one after another.
 */
public final class FaultHandler implements IEventLoopAdvisor {
  private final List<Predicate<Throwable>> suspects = new CopyOnWriteArrayList<>();
  private final StatusLine status;

  public FaultHandler(StatusLine status) {
    this.status = status;
  }

  /** Offers each fault to something that may have caused it, until the result is run. */
  Runnable watch(Predicate<Throwable> takesBlame) {
    suspects.add(takesBlame);
    return () -> suspects.remove(takesBlame);
  }

  @Override
  public void eventLoopIdle(@Nullable Display display) {
    Objects.requireNonNull(display).sleep();
  }

  @Override
  public void eventLoopException(@Nullable Throwable thrown) {
    Throwable fault =
        Objects.requireNonNull(
            thrown instanceof SWTException wrapped && wrapped.throwable != null
                ? wrapped.throwable
                : thrown);
    if (suspects.stream().noneMatch(suspect -> suspect.test(fault))) {
      ILog.get().error("A fault in the window", fault);
      status.say(
          "Something failed: " + fault + ". Please report it, with the log (Help > Show Log).");
    }
  }
}
