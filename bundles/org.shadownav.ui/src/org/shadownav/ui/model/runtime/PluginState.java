package org.shadownav.ui.model.runtime;

import java.util.List;
import java.util.Optional;
import org.shadownav.plugins.PluginSet;
import org.shadownav.plugins.PluginStatus;

/** The plug-ins as the window knows them. */
public final class PluginState {
  private final Events events;
  private volatile PluginSet working;
  private List<PluginStatus> entries = List.of();
  private Optional<PluginStatus> chosen = Optional.empty();

  public PluginState(Events events, PluginSet first) {
    this.events = events;
    working = first;
  }

  public PluginSet working() {
    return working;
  }

  public List<PluginStatus> entries() {
    return entries;
  }

  /** The one that the Plug-ins view has selected. */
  public Optional<PluginStatus> chosen() {
    return chosen.filter(entries::contains);
  }

  public void choose(Optional<PluginStatus> entry) {
    chosen = entry;
  }

  /** Takes the host's latest list. */
  public void update(List<PluginStatus> now) {
    entries = now;
    working = new PluginSet(now.stream().flatMap(entry -> entry.plugins().stream()).toList());
    events.fire(Change.PLUGINS, Change.MISSION, Change.SELECTION);
  }
}
