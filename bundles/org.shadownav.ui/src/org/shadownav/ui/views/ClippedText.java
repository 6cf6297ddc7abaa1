package org.shadownav.ui.views;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** Text in a grid that takes only a few lines. A link after it opens all of it in a dialog. */
public final class ClippedText {
  private static final String MORE = "More";

  private final Link link;
  private String text = "";
  private List<String> paragraphs = List.of();
  private int lines = 1;
  private int fittedWidth;

  public ClippedText(Composite parent, String title, int columns) {
    link = new Link(parent, SWT.NONE);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .align(SWT.FILL, SWT.CENTER)
        .hint(50, SWT.DEFAULT)
        .span(columns, 1)
        .applyTo(link);
    link.addListener(SWT.Selection, event -> read(link, title, paragraphs));
    link.addListener(
        SWT.Resize,
        event -> {
          if (link.getSize().x != fittedWidth) {
            fit();
          }
        });
  }

  /** Opens a dialog that shows paragraphs. */
  public static void read(Control owner, String title, List<String> paragraphs) {
    new MessageDialog(owner.getShell(), title, null, title, MessageDialog.NONE, 0, "OK") {
      @Override
      protected Control createCustomArea(@Nullable Composite area) {
        Text field =
            new Text(area, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
        field.setText(String.join("\n\n", paragraphs));
        GridDataFactory.fillDefaults()
            .grab(true, true)
            .hint(680, Math.min(460, field.computeSize(680, SWT.DEFAULT).y + 20))
            .applyTo(field);
        return field;
      }
    }.open();
  }

  public Control control() {
    return link;
  }

  /** Shows text in at most so many lines. With no text it takes no room. */
  public void show(String brief, List<String> whole, int mostLines) {
    if (!brief.equals(text)
        || !whole.equals(paragraphs)
        || mostLines != lines
        || brief.isEmpty() == link.getVisible()) {
      text = brief;
      paragraphs = whole;
      lines = mostLines;
      link.setVisible(!text.isEmpty());
      ((GridData) link.getLayoutData()).exclude = text.isEmpty();
      link.setToolTipText(Widgets.literal(String.join("\n", whole)));
      fit();
    }
  }

  /** Breaks the lines itself, so that their number is known. */
  private void fit() {
    fittedWidth = link.getSize().x;
    GC gc = new GC(link);
    gc.setFont(link.getFont());
    int room = Math.max(200, fittedWidth) - 8;
    List<String> shown = new ArrayList<>(List.of(""));
    boolean cut = false;
    for (String word : text.split("\\s+")) {
      int last = shown.size() - 1;
      String longer = (shown.get(last) + " " + word).strip();
      if (gc.stringExtent(longer + (shown.size() == lines ? "… " + MORE : "")).x <= room) {
        shown.set(last, longer);
      } else if (shown.size() < lines) {
        shown.add(word);
      } else {
        cut = true;
        break;
      }
    }
    gc.dispose();
    boolean more = cut || !paragraphs.stream().allMatch(text::contains);
    // A link has no escape for "<", and a route's name must not be read as a tag.
    link.setText(
        Widgets.literal(String.join("\n", shown)).replaceAll("(?i)<(?=/?a[ >])", "‹")
            + (cut ? "…" : "")
            + (more ? " <a>" + MORE + "</a>" : ""));
    link.requestLayout();
  }
}
