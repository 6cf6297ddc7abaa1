package org.shadownav.ui.model.runtime;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;

/** Tells the views what has changed. */
public final class Events {
  private record Listener(Runnable action, Set<Change> changes) {}

  private final List<Listener> listeners = new CopyOnWriteArrayList<>();

  /** Calls an action after each of some changes, and returns the way to stop that. */
  public Runnable on(Runnable action, Change... changes) {
    Listener listener = new Listener(action, Set.of(changes));
    listeners.add(listener);
    return () -> listeners.remove(listener);
  }

  /** Calls each listener once, however many of the changes it cares for. */
  public void fire(Change... changes) {
    for (Listener listener : listeners) {
      if (!Collections.disjoint(listener.changes(), List.of(changes))
          && listeners.contains(listener)) {
        listener.action().run();
      }
    }
  }
}
