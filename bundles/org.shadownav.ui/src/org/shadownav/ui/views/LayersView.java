package org.shadownav.ui.views;

import jakarta.inject.Inject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Scale;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.map.Layer;
import org.shadownav.ui.model.map.MapState;

/** Which layers the map shows, and how opaque they are. Their legends are on the map. */
public final class LayersView {
  @Inject
  public LayersView(Composite parent, PlannerModel planner) {
    ScrolledComposite scroll = new ScrolledComposite(parent, SWT.V_SCROLL);
    Composite grid = new Composite(scroll, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(4, 2).spacing(2, 0).applyTo(grid);
    for (int i = Layer.values().length - 1; i >= 0; i--) {
      row(grid, planner.map(), Layer.values()[i]);
    }
    scroll.setContent(grid);

    scroll.setExpandHorizontal(true);
    scroll.setExpandVertical(true);
    scroll.setMinHeight(grid.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
  }

  private static void row(Composite grid, MapState map, Layer layer) {
    Button visible = new Button(grid, SWT.CHECK);
    visible.setText(layer.label());
    visible.setSelection(map.appearanceOf(layer).visible());
    Scale opacity = new Scale(grid, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(opacity);
    opacity.setToolTipText("Opacity");
    opacity.setSelection(map.appearanceOf(layer).percent());
    opacity.setEnabled(visible.getSelection());
    Listener changed =
        event -> {
          opacity.setEnabled(visible.getSelection());
          map.setAppearance(
              layer, new Layer.Appearance(visible.getSelection(), opacity.getSelection()));
        };
    visible.addListener(SWT.Selection, changed);
    opacity.addListener(SWT.Selection, changed);
  }
}
