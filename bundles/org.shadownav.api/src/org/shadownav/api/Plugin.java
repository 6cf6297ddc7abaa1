package org.shadownav.api;

import java.util.List;

/**
 * What every kind of plug-in has in common. The host calls one instance from many threads at once.
 */
public interface Plugin {
  /**
   * The name by which missions and the command line choose this plug-in: lower-case letters, digits
   * and hyphens, unique within its kind, and the same in every version.
   *
   * @return the id
   */
  String id();

  /** {@return a short name for lists and reports} */
  String label();

  /**
   * What a user may set. The host checks the values and stores them in the mission.
   *
   * @return none unless overridden
   */
  default List<Setting<?>> settings() {
    return List.of();
  }
}
