package org.shadownav.ui;

import java.util.stream.Stream;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.internal.workbench.swt.IEventLoopAdvisor;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.lifecycle.PreSave;
import org.eclipse.e4.ui.workbench.lifecycle.ProcessAdditions;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.IWindowCloseHandler;
import org.eclipse.swt.widgets.Shell;
import org.shadownav.base.Product;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.document.MissionDocument;
import org.shadownav.ui.model.runtime.Change;
import org.shadownav.ui.platform.CommandHandlers;
import org.shadownav.ui.platform.FaultHandler;
import org.shadownav.ui.platform.Perspectives;
import org.shadownav.ui.platform.PluginFragments;
import org.shadownav.ui.platform.StoredLayout;
import org.shadownav.ui.views.Actions;
import org.shadownav.ui.views.Widgets;

/** Joins the planner to the e4 workbench. */
public final class LifeCycle {
  /** Once the fragments are merged, and before their add-ons are made or the window is drawn. */
  @ProcessAdditions
  public void complete(
      IEclipseContext context,
      MApplication application,
      EModelService models,
      IEventBroker broker,
      Launch launch) {
    Session session = new Session(launch, broker);
    PlannerModel planner = session.planner();
    MWindow window = application.getChildren().get(0);
    Perspectives perspectives = new Perspectives(application, models);
    Actions actions = new CommandHandlers(context, session.dialogs(), perspectives);
    FaultHandler faults = new FaultHandler(planner.statusLine());
    Stream.of(
            session,
            planner,
            launch.host(),
            session.renderer(),
            session.dialogs(),
            session.preferences(),
            session.progress(),
            session.pluginFiles(),
            perspectives,
            faults)
        .forEach(part -> context.set(part.getClass().getName(), part));
    context.set(Actions.class, actions);
    context.set(IEventLoopAdvisor.class, faults);
    new ShellCommands(session, actions, perspectives);
    PluginFragments fragments = new PluginFragments(planner, perspectives, context);
    fragments.update();
    StoredLayout layout =
        new StoredLayout(session.preferences(), window, perspectives, planner.map());
    layout.restore();
    planner.events().on(() -> window.setLabel(title(planner.document())), Change.MISSION);
    window.setLabel(title(planner.document()));
    planner
        .events()
        .on(
            () -> broker.send(UIEvents.REQUEST_ENABLEMENT_UPDATE_TOPIC, UIEvents.ALL_ELEMENT_ID),
            Change.SELECTION,
            Change.RESULTS);
    broker.subscribe(
        UIEvents.UILifeCycle.APP_STARTUP_COMPLETE,
        event -> {
          window
              .getContext()
              .set(
                  IWindowCloseHandler.class,
                  closing -> {
                    Widgets.commitTyping();
                    layout.keep();
                    return session.mayClose();
                  });
          fragments.follow();
          session.started((Shell) window.getWidget(), actions);
        });
  }

  /** Once the window has closed. */
  @PreSave
  public void end(Session session) {
    session.ended();
  }

  private static String title(MissionDocument document) {
    return (document.isDirty() ? "*" : "")
        + document.mission().name()
        + document.file().map(file -> " (" + file.getFileName() + ")").orElse("")
        + " - "
        + Product.NAME;
  }
}
