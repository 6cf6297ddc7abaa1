package org.shadownav.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.di.AboutToShow;
import org.eclipse.e4.ui.model.application.ui.menu.MDirectMenuItem;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuElement;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuItem;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.shadownav.ui.views.Widgets;

/** The items of File, Open Recent, and what choosing one does. */
public final class RecentMenu {
  @AboutToShow
  public void fill(List<MMenuElement> items, EModelService models, Session session) {
    for (Path file : session.preferences().recent()) {
      MDirectMenuItem item =
          item(models, items.size() + 1 + " " + Widgets.literal(file.toString()));
      item.getTransientData().put(Path.class.getName(), file);
      items.add(item);
    }
    if (items.isEmpty()) {
      items.add(item(models, "(none yet)"));
    }
  }

  private MDirectMenuItem item(EModelService models, String label) {
    MDirectMenuItem item = models.createModelElement(MDirectMenuItem.class);
    item.setLabel(label);
    item.setContributionURI("bundleclass://org.shadownav.ui/" + getClass().getName());
    return item;
  }

  @CanExecute
  public boolean canExecute(MMenuItem item) {
    return item.getTransientData().containsKey(Path.class.getName());
  }

  @Execute
  public void execute(MMenuItem item, Session session) {
    session
        .files()
        .open((Path) Objects.requireNonNull(item.getTransientData().get(Path.class.getName())));
  }
}
