package org.shadownav.ui;

import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.shadownav.ui.views.Actions;

/** The handler of every command in the application model. */
public final class ActionHandler {
  private static final String PREFIX = "org.shadownav.";

  @CanExecute
  public boolean canExecute(ParameterizedCommand command, Actions actions) {
    return actions.isEnabled(command.getId().substring(PREFIX.length()));
  }

  @Execute
  public void execute(ParameterizedCommand command, Actions actions) {
    actions.run(command.getId().substring(PREFIX.length()));
  }
}
