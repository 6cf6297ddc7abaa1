package org.shadownav.ui.views;

import java.util.function.BooleanSupplier;

/**
 * The window's commands, by their short ids, such as {@code save}. The bundle that declares one in
 * its model fragment says here what it does.
 */
public interface Actions {
  /** Handles a command that can always run. */
  default void add(String id, Runnable work) {
    add(id, () -> true, work);
  }

  /** Handles a command, and says when it can run. */
  void add(String id, BooleanSupplier enabled, Runnable work);

  /** Whether a command can run now. One whose bundle is not installed cannot. */
  boolean isEnabled(String id);

  /** Runs a command if it can run, after committing the field that is being edited. */
  void run(String id);

  /** Opens one of our views by its short id, and gives it the keyboard. */
  void show(String view);
}
