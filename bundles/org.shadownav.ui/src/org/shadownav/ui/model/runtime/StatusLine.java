package org.shadownav.ui.model.runtime;

/** The line at the foot of the window. */
public final class StatusLine {
  private final Events events;
  private String text = "";

  public StatusLine(Events events) {
    this.events = events;
  }

  public String text() {
    return text;
  }

  public void say(String line) {
    text = line;
    events.fire(Change.STATUS);
  }
}
