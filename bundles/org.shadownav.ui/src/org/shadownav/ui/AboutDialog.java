package org.shadownav.ui;

import java.io.File;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.TabItem;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.shadownav.base.Product;
import org.shadownav.base.file.TextFile;
import org.shadownav.ui.views.Widgets;

/** The product's name, and the notices and licences that it is shipped with. */
final class AboutDialog extends Dialog {
  AboutDialog(Shell parent) {
    super(parent);
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(@Nullable Composite parent) {
    getShell().setText("About " + Product.NAME);
    Composite area = (Composite) super.createDialogArea(parent);
    Widgets.heading(area).setText(Product.NAME + " " + Product.VERSION);
    TabFolder tabs = new TabFolder(area, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).hint(820, 420).applyTo(tabs);
    Path home = Path.of(System.getProperty("shadownav.home"));
    File[] licences =
        Objects.requireNonNullElse(home.resolve("licenses").toFile().listFiles(), new File[0]);
    Stream.concat(
            Stream.of(home.resolve("NOTICE"), home.resolve("LICENSE")),
            Stream.of(licences).map(File::toPath).sorted())
        .forEach(
            file -> {
              Text text = new Text(tabs, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
              text.setText(TextFile.read(file));
              TabItem tab = new TabItem(tabs, SWT.NONE);
              tab.setText(String.valueOf(file.getFileName()).replace(".txt", ""));
              tab.setControl(text);
            });
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(@Nullable Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, "Close", true);
  }
}
