package org.shadownav.ui.views;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;

/** Lets a user type in some of a table's cells. Tab goes on to the next of them in the row. */
public final class CellTyping {
  private final Table table;
  private final TableEditor editor;

  private final int last;
  private final Supplier<Edit> edits;

  /** What to do with the text that was typed in a cell. */
  public interface Edit {
    /** It is not called if the text is as it was. */
    void accept(int row, int column, String text);
  }

  /**
   * For the columns from one to another. A double-click or Enter begins the typing.
   *
   * @param edits is asked as the typing begins, so that it can note what the table showed
   */
  public CellTyping(Table table, int first, int last, Supplier<Edit> edits) {
    this.table = table;

    this.last = last;
    this.edits = edits;
    editor = new TableEditor(table);
    editor.grabHorizontal = true;
    table.addListener(
        SWT.MouseDoubleClick,
        event -> {
          int column = columnAt(table, event);
          type(column >= first && column <= last ? column : first);
        });
    table.addListener(
        SWT.KeyDown,
        event -> {
          if (event.character == SWT.CR) {
            type(first);
          }
        });
  }

  /** The column of the selected row that is under the pointer, or -1. */
  public static int columnAt(Table table, Event event) {
    return IntStream.range(0, table.getSelectionCount() == 0 ? 0 : table.getColumnCount())
        .filter(column -> table.getSelection()[0].getBounds(column).contains(event.x, event.y))
        .findFirst()
        .orElse(-1);
  }

  private void type(int column) {
    int row = table.getSelectionIndex();
    if (row < 0) {
      return;
    }
    Edit edit = edits.get();
    String before = table.getItem(row).getText(column);
    Text field = new Text(table, SWT.NONE);
    field.setText(before);
    field.selectAll();
    Runnable commit =
        () -> {
          if (field.getData() == null) {
            field.setData("done");
            String text = field.getText();
            field.dispose();
            if (!text.equals(before)) {
              edit.accept(row, column, text);
            }
          }
        };
    field.addListener(SWT.FocusOut, event -> commit.run());
    field.addListener(SWT.DefaultSelection, event -> commit.run());
    field.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_ESCAPE) {
            field.setText(before);
            commit.run();
          } else if (event.detail == SWT.TRAVERSE_TAB_NEXT && column < last) {
            event.doit = false;
            commit.run();
            type(column + 1);
          }
        });
    editor.setEditor(field, table.getItem(row), column);
    field.setFocus();
  }
}
