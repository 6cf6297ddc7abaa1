package org.shadownav.ui.model.runtime;

import java.util.function.Consumer;

/** The line at the foot of the window. */
public final class StatusLine {
  private final Events events;
  private String text = "";
  private Consumer<String> log = line -> {};

  public StatusLine(Events events) {
    this.events = events;
  }

  public String text() {
    return text;
  }

  /** Says it, and logs it. */
  public void warn(String line) {
    log.accept(line);
    say(line);
  }

  /** Takes what logs the warnings. */
  public void logTo(Consumer<String> other) {
    log = other;
  }

  public void say(String line) {
    text = line;
    events.fire(Change.STATUS);
  }
}
