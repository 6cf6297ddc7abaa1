package org.shadownav.ui;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuItem;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.lifecycle.ProcessAdditions;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.IWindowCloseHandler;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.shadownav.base.Product;
import org.shadownav.ui.map.MapRenderer;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.document.MissionDocument;
import org.shadownav.ui.model.runtime.Change;
import org.shadownav.ui.views.Actions;
import org.shadownav.ui.views.Widgets;

/** Joins the planner to the e4 workbench. */
public final class LifeCycle {
  /** Fills in the model before the window is drawn. */
  @ProcessAdditions
  public void complete(
      IEclipseContext context,
      MApplication application,
      EModelService models,
      IEventBroker broker,
      Session session) {
    PlannerModel planner = session.planner();
    context.set(PlannerModel.class, planner);
    context.set(MapRenderer.class, session.renderer());
    MWindow window = application.getChildren().get(0);
    ViewLayout layout = new ViewLayout(window, models, session.preferences());
    layout.restore();
    models
        .findElements(window.getMainMenu(), "liveEstimate", MMenuItem.class, List.of())
        .forEach(item -> item.setSelected(planner.liveEstimate().isEnabled()));
    context.set(Actions.class, new WindowActions(session, layout));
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
          showWhatMatters(planner, layout);
          session.started((Shell) window.getWidget());
        });
  }

  private static String title(MissionDocument document) {
    return (document.isDirty() ? "*" : "")
        + document.mission().name()
        + document.file().map(file -> " (" + file.getFileName() + ")").orElse("")
        + " - "
        + Product.NAME;
  }

  /** Shows the profile view while a route is edited, and the error view on new results. */
  private static void showWhatMatters(PlannerModel planner, ViewLayout layout) {
    AtomicBoolean hadLog = new AtomicBoolean();
    planner
        .events()
        .on(
            () -> {
              boolean hasLog = planner.playback().log().isPresent();
              if (!hadLog.getAndSet(hasLog) && hasLog) {
                layout.raise(View.ERROR);
              }
            },
            Change.CLOCK);
    planner
        .events()
        .on(
            () -> {
              if (planner.results().isFirstResult()) {
                if (planner.results().wasAskedFor()) {
                  layout.raise(View.COMPARISON);
                }
                // A moment later: making that view is slow enough to be felt on top of the rest.
                Display.getCurrent().timerExec(100, () -> layout.raise(View.ERROR));
              }
            },
            Change.RESULTS);
    planner
        .events()
        .on(
            () -> {
              if (planner.document().selection().waypoint() >= 0
                  && planner.document().route().flatMap(planner.results()::of).isEmpty()) {
                layout.raise(View.PROFILE);
              }
            },
            Change.MISSION);
  }
}
