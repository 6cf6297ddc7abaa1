package org.shadownav.ui.model;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.osgi.service.event.Event;
import org.osgi.service.event.EventHandler;

/** An event broker for one topic that needs no framework. */
final class DirectBroker implements IEventBroker {
  private final List<EventHandler> handlers = new CopyOnWriteArrayList<>();

  @Override
  public boolean send(String topic, Object data) {
    handlers.forEach(handler -> handler.handleEvent(new Event(topic, Map.of(DATA, data))));
    return true;
  }

  @Override
  public boolean post(String topic, Object data) {
    return send(topic, data);
  }

  @Override
  public boolean subscribe(String topic, EventHandler handler) {
    return handlers.add(handler);
  }

  @Override
  public boolean subscribe(String topic, String filter, EventHandler handler, boolean headless) {
    return handlers.add(handler);
  }

  @Override
  public boolean unsubscribe(EventHandler handler) {
    return handlers.remove(handler);
  }
}
