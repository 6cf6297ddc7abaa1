package org.shadownav.ui.views;

import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.osgi.framework.FrameworkUtil;
import org.shadownav.report.figure.Palette;
import org.shadownav.report.route.TextTable;
import org.shadownav.ui.map.Pixels;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.runtime.Change;

/** Utilities for SWT. */
public final class Widgets {

  private Widgets() {}

  /** Users' text for a label or a menu, where an ampersand would be taken as a shortcut. */
  public static String literal(String text) {
    return text.replace("&", "&&");
  }

  /** Runs an action on the UI thread, unless the window has gone. */
  public static void later(Display display, Runnable action) {
    try {
      display.asyncExec(action);
    } catch (SWTException e) {
      if (e.code != SWT.ERROR_DEVICE_DISPOSED) {
        throw e;
      }
    }
  }

  /** Commits the field that has the focus, as if Enter had been pressed in it. */
  public static void commitTyping() {
    if (Display.getCurrent().getFocusControl() instanceof Text field) {
      field.notifyListeners(SWT.DefaultSelection, new Event());
    }
  }

  /** Lets files be dropped on a control and all that it holds. */
  public static void acceptFiles(Control control, Consumer<List<Path>> action) {
    DropTarget target = new DropTarget(control, DND.DROP_COPY | DND.DROP_DEFAULT);
    target.setTransfer(FileTransfer.getInstance());
    // Never a move, after which the source might delete the user's file.
    Stream.of(DND.DragEnter, DND.DragOperationChanged)
        .forEach(type -> target.addListener(type, event -> event.detail = DND.DROP_COPY));
    target.addListener(
        DND.Drop,
        event -> {
          if (event.data instanceof String[] names) {
            action.accept(Stream.of(names).map(Path::of).toList());
          }
        });
  }

  /** Runs an action now, and after each of some changes for as long as a control lives. */
  public static void follow(
      Control control, PlannerModel planner, Runnable action, Change... changes) {
    Runnable stop = planner.events().on(action, changes);
    control.addListener(SWT.Dispose, event -> stop.run());
    action.run();
  }

  /** A bold label that wraps. */
  public static Label heading(Composite parent) {
    Label label = note(parent);
    label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    return label;
  }

  /** A label that wraps, across all of a grid's columns. */
  public static Label note(Composite parent) {
    Label label = new Label(parent, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(50, SWT.DEFAULT)
        .span(((GridLayout) parent.getLayout()).numColumns, 1)
        .applyTo(label);
    return label;
  }

  /** Sets a label in a grid. With no text it takes no room. */
  public static void say(Label label, String text) {
    if (!label.getText().equals(literal(text)) || label.getVisible() == text.isEmpty()) {
      label.setText(literal(text));
      label.setVisible(!text.isEmpty());
      ((GridData) label.getLayoutData()).exclude = text.isEmpty();
      label.requestLayout();
    }
  }

  public static Button button(Composite parent, String text, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  /** A list of ids that follows the plug-ins, and keeps its choice while that exists. */
  public static Combo pluginChoice(
      Composite parent, PlannerModel planner, Supplier<List<String>> ids, String first) {
    Combo combo = new Combo(parent, SWT.READ_ONLY);
    follow(
        combo,
        planner,
        () -> {
          String chosen = combo.getItemCount() == 0 ? first : combo.getText();
          combo.setItems(ids.get().toArray(String[]::new));
          combo.select(Math.max(0, ids.get().indexOf(chosen)));
          combo.requestLayout();
        },
        Change.PLUGINS);
    return combo;
  }

  /** A row of controls across a grid, which wraps. */
  public static Composite row(Composite parent) {
    Composite row = new Composite(parent, SWT.NONE);
    RowLayoutFactory.fillDefaults().spacing(4).applyTo(row);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(50, SWT.DEFAULT)
        .span(((GridLayout) parent.getLayout()).numColumns, 1)
        .applyTo(row);
    return row;
  }

  /** A table with headers that fills its part of a grid. */
  public static org.eclipse.swt.widgets.Table table(Composite parent, List<String> headers) {
    org.eclipse.swt.widgets.Table table =
        new org.eclipse.swt.widgets.Table(parent, SWT.SINGLE | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    // GTK would otherwise hide that there are more rows or columns.
    table.setScrollbarsMode(SWT.NONE);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(50, 50)
        .span(((GridLayout) parent.getLayout()).numColumns, 1)
        .applyTo(table);
    headers.forEach(header -> new TableColumn(table, SWT.NONE).setText(header));
    return table;
  }

  /** Gives a table these rows, touching only what differs. */
  public static void fill(org.eclipse.swt.widgets.Table table, List<List<String>> rows) {
    fill(table, rows, (item, row) -> {});
  }

  /** The same, with each value that deserves a warning in red. */
  public static void fill(org.eclipse.swt.widgets.Table table, TextTable values) {
    fill(
        table,
        values.texts(),
        (item, row) -> {
          for (int column = 0; column < table.getColumnCount(); column++) {
            boolean alarming = values.rows().get(row).get(column).alarming();
            item.setForeground(column, alarming ? colour(Palette.ALERT) : null);
          }
        });
  }

  /** The same, with a decoration of each row that comes before the columns are fitted. */
  public static void fill(
      org.eclipse.swt.widgets.Table table,
      List<List<String>> rows,
      ObjIntConsumer<TableItem> decorate) {
    boolean resized = table.getItemCount() != rows.size() || table.getColumn(0).getWidth() == 0;
    table.setItemCount(rows.size());
    for (int row = 0; row < rows.size(); row++) {
      decorate.accept(table.getItem(row), row);
      for (int column = 0; column < table.getColumnCount(); column++) {
        String text = rows.get(row).get(column);
        resized |= table.getItem(row).getText(column).length() < text.length();
        table.getItem(row).setText(column, text);
      }
    }
    if (resized) {
      Stream.of(table.getColumns()).forEach(TableColumn::pack);
    }
  }

  /** An RGB image in the byte order that Cairo uses, so that SWT need only copy it. */
  public static ImageData imageData(BufferedImage source) {
    ByteBuffer bytes =
        ByteBuffer.allocate(4 * source.getWidth() * source.getHeight())
            .order(ByteOrder.LITTLE_ENDIAN);
    bytes.asIntBuffer().put(Pixels.of(source));
    return new ImageData(
        source.getWidth(),
        source.getHeight(),
        32,
        new PaletteData(0xff00, 0xff0000, 0xff000000),
        4,
        bytes.array());
  }

  public static Color colour(int rgb) {
    return new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
  }

  /** One of the bundle's icons, which lives as long as a control. */
  static Image icon(Control owner, String name) {
    Image image =
        ImageDescriptor.createFromURL(
                FrameworkUtil.getBundle(Widgets.class).getEntry("icons/" + name + ".svg"))
            .createImage();
    owner.addListener(SWT.Dispose, event -> image.dispose());
    return image;
  }
}
