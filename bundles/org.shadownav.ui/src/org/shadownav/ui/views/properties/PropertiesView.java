package org.shadownav.ui.views.properties;

import jakarta.inject.Inject;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.simulation.FilterConfiguration;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.document.Selection;
import org.shadownav.ui.model.runtime.Change;
import org.shadownav.ui.views.Actions;
import org.shadownav.ui.views.Widgets;

/** The form for whatever is selected. */
public final class PropertiesView {
  private final PlannerModel planner;
  private final Actions actions;
  private final ScrolledComposite scroll;
  private String topic = "";

  @Inject
  public PropertiesView(Composite parent, PlannerModel planner, Actions actions) {
    this.planner = planner;
    this.actions = actions;
    scroll = new ScrolledComposite(parent, SWT.V_SCROLL);

    scroll.setScrollbarsMode(SWT.NONE);
    scroll.setExpandHorizontal(true);
    scroll.setExpandVertical(true);
    scroll.addListener(SWT.Resize, event -> fit());
    Widgets.follow(scroll, planner, this::refresh, Change.SELECTION);
    Widgets.follow(
        scroll, planner, () -> Widgets.later(scroll.getDisplay(), this::fit), Change.SELECTION);
    Widgets.follow(scroll, planner, this::followPlugins, Change.PLUGINS);
  }

  @Focus
  public void focus() {
    scroll.setFocus();
  }

  /** Only a page of settings shows plug-ins. What was being typed into it is taken in first. */
  private void followPlugins() {
    if (topic.contains(".")
        || topic.equals(SettingGroup.EVALUATION.name())
        || topic.equals(Selection.MAIN_SETTINGS)) {
      Widgets.commitTyping();
      topic = "";
      refresh();
    }
  }

  private void refresh() {
    String wanted = planner.document().selection().topic();
    if (wanted.equals(topic)) {
      return;
    }
    topic = wanted;
    Stream.of(scroll.getChildren()).forEach(Control::dispose);
    Composite page = new Composite(scroll, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).spacing(4, 3).applyTo(page);
    Form form = new Form(page, planner);
    switch (wanted.replaceFirst("(?s) .*", " ")) {
      case Selection.LAYER ->
          planner.layers().all().stream()
              .filter(layer -> wanted.equals(Selection.LAYER + layer.layer().key()))
              .forEach(layer -> LayerPage.fill(form, planner, layer));
      case Selection.MAIN_SETTINGS -> SettingsPage.fillMain(form, planner);
      case Selection.ZONE ->
          ZonePage.fill(form, planner.document(), planner.document().selection().zone());
      case Selection.SITE -> SitePage.fill(form, planner, actions);
      case Selection.ROUTE -> new RoutePage(form, planner, actions);
      default ->
          FilterConfiguration.allGroups(planner.plugins()).stream()
              .filter(group -> group.name().equals(wanted))
              .forEach(group -> SettingsPage.fill(form, planner, group));
    }
    scroll.setContent(page);
    fit();
  }

  private void fit() {
    if (scroll.isDisposed()) {
      return;
    }
    for (Control page : scroll.getChildren()) {
      scroll.setMinHeight(page.computeSize(scroll.getClientArea().width, SWT.DEFAULT).y);
    }
  }
}
