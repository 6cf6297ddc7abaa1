package org.shadownav.ui.platform;

import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspectiveStack;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.shadownav.ui.views.Widgets;

/** A button for each perspective, at the end of the tool bar. */
public final class PerspectiveSwitcher {
  private final Perspectives perspectives;
  private final Composite bar;

  @Inject
  public PerspectiveSwitcher(Composite parent, Perspectives perspectives, IEventBroker broker) {
    this.perspectives = perspectives;
    Composite area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(area);
    bar = new Composite(area, SWT.NONE);
    RowLayoutFactory.fillDefaults().spacing(2).wrap(false).margins(4, 1).applyTo(bar);
    GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).grab(true, true).applyTo(bar);
    broker.subscribe(
        UIEvents.ElementContainer.TOPIC_ALL,
        event -> {
          if (event != null
              && event.getProperty(UIEvents.EventTags.ELEMENT) instanceof MPerspectiveStack
              && !bar.isDisposed()) {
            refresh();
          }
        });
    refresh();
  }

  private void refresh() {
    List<MPerspective> all = perspectives.all();
    if (!Stream.of(bar.getChildren()).map(Control::getData).toList().equals(all)) {
      Stream.of(bar.getChildren()).forEach(Control::dispose);
      all.forEach(this::button);
      bar.requestLayout();
    }
    Stream.of(bar.getChildren())
        .forEach(item -> ((Button) item).setSelection(item.getData() == perspectives.active()));
  }

  private void button(MPerspective perspective) {
    Button item = new Button(bar, SWT.TOGGLE);
    item.setData(perspective);
    item.setText(Widgets.literal(String.valueOf(perspective.getLabel())));
    item.setToolTipText(perspective.getTooltip());
    item.addListener(
        SWT.Selection,
        event -> {
          perspectives.select(perspective);
          refresh();
        });
  }
}
