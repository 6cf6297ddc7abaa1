package org.shadownav.ui.platform;

import java.util.List;
import java.util.Objects;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.di.AboutToShow;
import org.eclipse.e4.ui.model.application.ui.menu.MDirectMenuItem;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuElement;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuItem;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.shadownav.ui.views.Widgets;

/**
 * The items for the perspectives or for the views, by the id of its place in the menu. They follow
 * what is installed.
 */
public final class WindowMenus {
  private static final String ACTION = Runnable.class.getName();

  @AboutToShow
  public void fill(
      List<MMenuElement> items,
      org.eclipse.e4.ui.model.application.ui.menu.MDynamicMenuContribution place,
      EModelService models,
      Perspectives perspectives) {
    if (place.getElementId().equals("views")) {
      perspectives
          .views()
          .forEach(
              view -> {
                items.add(
                    item(
                        models,
                        String.valueOf(view.getLabel()),
                        () -> perspectives.show(view.getElementId())));
                items.get(items.size() - 1).setIconURI(view.getIconURI());
              });
    } else {
      perspectives
          .all()
          .forEach(
              one ->
                  items.add(
                      item(
                          models,
                          one.getLabel() + " Perspective",
                          () -> perspectives.select(one))));
    }
  }

  private MDirectMenuItem item(EModelService models, String label, Runnable action) {
    MDirectMenuItem item = models.createModelElement(MDirectMenuItem.class);
    item.setLabel("&" + Widgets.literal(label));
    item.setContributionURI("bundleclass://org.shadownav.ui/" + getClass().getName());
    item.getTransientData().put(ACTION, action);
    return item;
  }

  @Execute
  public void execute(MMenuItem item) {
    ((Runnable) Objects.requireNonNull(item.getTransientData().get(ACTION))).run();
  }
}
