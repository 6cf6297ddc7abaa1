package org.shadownav.base;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** The planner's window, as a service: so the command line loads none of it until it is wanted. */
public interface PlannerWindow {
  /** No window can be opened here. The message says why. */
  final class UnavailableException extends Exception {
    public UnavailableException(String reason) {
      super(reason);
    }
  }

  /** Opens the window, on a mission if one is given, and returns when the user has closed it. */
  void open(Optional<Path> mission) throws UnavailableException;

  /** Opens the window on the demo, measures how it responds, and closes it. */
  Map<String, Object> benchmark() throws UnavailableException;
}
