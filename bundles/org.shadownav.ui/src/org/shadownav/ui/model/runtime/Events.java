package org.shadownav.ui.model.runtime;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.osgi.service.event.EventHandler;

/**
 * The planner's topic on the event broker. Listeners are called on the UI thread, in the order in
 * which they came, and one that throws costs only itself.
 */
public final class Events {
  private static final String TOPIC = "org/shadownav/planner/changed";

  private final IEventBroker broker;

  public Events(IEventBroker broker) {
    this.broker = broker;
  }

  /** Calls an action after each of some changes, and returns the way to stop that. */
  public Runnable on(Runnable action, Change... changes) {
    AtomicBoolean wanted = new AtomicBoolean(true);
    EventHandler handler =
        event -> {
          if (wanted.get()
              && event != null
              && event.getProperty(IEventBroker.DATA) instanceof List<?> fired
              && !Collections.disjoint(fired, List.of(changes))) {
            action.run();
          }
        };
    broker.subscribe(TOPIC, null, handler, true);
    return () -> {
      wanted.set(false);
      broker.unsubscribe(handler);
    };
  }

  /** Calls each listener once, however many of the changes it cares for. */
  public void fire(Change... changes) {
    broker.send(TOPIC, List.of(changes));
  }
}
