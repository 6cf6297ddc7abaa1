package org.shadownav.ui.platform;

import jakarta.inject.Inject;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.e4.core.contexts.ContextInjectionFactory;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.shadownav.api.PlannerState;
import org.shadownav.plugins.ContributedView;
import org.shadownav.plugins.InstalledPlugin;
import org.shadownav.plugins.PluginGuard;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.runtime.Change;
import org.shadownav.ui.views.Widgets;

/**
 * Holds a plug-in's view. It makes the view anew for each version, and shows the cause in its place
 * if it fails.
 */
public final class GuardedView {
  private final PlannerModel planner;
  private final IEclipseContext outer;
  private final String elementId;
  private final Composite area;
  private Optional<InstalledPlugin<ContributedView>> plugin = Optional.empty();
  private Optional<Running> running = Optional.empty();

  private record Running(IEclipseContext context, Object view) {}

  @Inject
  public GuardedView(
      Composite parent,
      PlannerModel planner,
      IEclipseContext outer,
      MPart part,
      FaultHandler faults) {
    this.planner = planner;
    this.outer = outer;
    elementId = part.getElementId();
    area = parent;
    Runnable unwatch = faults.watch(this::takeBlame);
    area.addListener(
        SWT.Dispose,
        event -> {
          unwatch.run();
          stop();
        });
    Widgets.follow(area, planner, this::followPlugin, Change.PLUGINS);
    Widgets.follow(
        area,
        planner,
        () ->
            running.ifPresent(
                own ->
                    guarded(() -> own.context().set(PlannerState.class, WindowState.of(planner)))),
        Change.MISSION,
        Change.SELECTION,
        Change.RESULTS,
        Change.CLOCK);
  }

  @Focus
  public void focus() {
    area.setFocus();
    running.ifPresent(
        own ->
            guarded(
                () ->
                    ContextInjectionFactory.invoke(own.view(), Focus.class, own.context(), null)));
  }

  private void followPlugin() {
    Optional<InstalledPlugin<ContributedView>> now =
        planner.plugins().views().stream()
            .filter(view -> view.plugin().elementId().equals(elementId))
            .findFirst();
    if (!now.equals(plugin)) {
      clear();
      plugin = now;
      now.ifPresent(view -> guarded(() -> start(view.plugin())));
      area.layout(true, true);
    }
  }

  private void start(ContributedView view) {
    Composite own = new Composite(area, SWT.NONE);
    own.setLayout(new FillLayout());
    IEclipseContext context = outer.createChild(elementId);
    context.set(Composite.class, own);
    context.set(PlannerState.class, WindowState.of(planner));
    running = Optional.of(new Running(context, this));
    running = Optional.of(new Running(context, ContextInjectionFactory.make(view.load(), context)));
  }

  private void stop() {
    Optional<Running> old = running;
    running = Optional.empty();
    try {
      old.ifPresent(own -> own.context().dispose());
    } catch (RuntimeException | LinkageError e) {
      ILog.get().error("The view " + elementId + " failed as it closed", e);
    }
  }

  private void clear() {
    stop();
    Stream.of(area.getChildren()).forEach(Control::dispose);
  }

  private void guarded(Runnable code) {
    try {
      code.run();
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      fail(e);
    }
  }

  /** Of a fault in a listener or a timer: whether it passed through this view's package. */
  private boolean takeBlame(Throwable fault) {
    boolean own =
        plugin
            .map(view -> view.plugin().type().replaceFirst("[^.]*$", ""))
            .filter(prefix -> !prefix.isEmpty())
            .filter(
                prefix ->
                    Stream.of(fault.getStackTrace())
                        .anyMatch(frame -> frame.getClassName().startsWith(prefix)))
            .isPresent();
    if (own && running.isPresent()) {
      fail(fault);
    }
    return own;
  }

  private void fail(Throwable fault) {
    Throwable cause =
        fault instanceof org.eclipse.e4.core.di.InjectionException && fault.getCause() != null
            ? Objects.requireNonNull(fault.getCause())
            : fault;
    String message = String.valueOf(PluginGuard.blame(plugin.orElseThrow(), cause).getMessage());
    ILog.get().error(message, cause);
    clear();
    Composite notice = new Composite(area, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(notice);
    Widgets.say(
        Widgets.note(notice),
        "This view was stopped by a fault in "
            + message
            + ". The log has the details (Help > Show Log).");
    Widgets.button(
        notice,
        "Start Again",
        () -> {
          plugin = Optional.empty();
          followPlugin();
        });
    area.layout(true, true);
  }
}
