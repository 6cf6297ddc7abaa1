package org.shadownav.ui.platform;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.e4.core.commands.EHandlerService;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.shadownav.ui.views.Actions;
import org.shadownav.ui.views.Dialogs;
import org.shadownav.ui.views.Widgets;

/** Makes each action the handler of its command in the application model. */
public final class CommandHandlers implements Actions {
  private final Map<String, Handler> handlers = new HashMap<>();
  private final IEclipseContext context;
  private final Dialogs dialogs;
  private final Perspectives perspectives;

  /** What e4 calls. */
  public record Handler(BooleanSupplier enabled, Runnable work, Dialogs dialogs) {
    @CanExecute
    public boolean canExecute() {
      return enabled.getAsBoolean();
    }

    @Execute
    public void execute() {
      Widgets.commitTyping();
      if (canExecute()) {
        try {
          work.run();
        } catch (RuntimeException e) {
          dialogs.failure("That could not be done", e);
        }
      }
    }
  }

  public CommandHandlers(IEclipseContext context, Dialogs dialogs, Perspectives perspectives) {
    this.context = context;
    this.dialogs = dialogs;
    this.perspectives = perspectives;
  }

  @Override
  public void add(String id, BooleanSupplier enabled, Runnable work) {
    Handler handler = new Handler(enabled, work, dialogs);
    handlers.put(id, handler);
    context.get(EHandlerService.class).activateHandler("org.shadownav." + id, handler);
  }

  @Override
  public boolean isEnabled(String id) {
    return Optional.ofNullable(handlers.get(id)).filter(Handler::canExecute).isPresent();
  }

  @Override
  public void run(String id) {
    Optional.ofNullable(handlers.get(id)).ifPresent(Handler::execute);
  }

  @Override
  public void show(String view) {
    perspectives.show("org.shadownav.view." + view);
  }
}
