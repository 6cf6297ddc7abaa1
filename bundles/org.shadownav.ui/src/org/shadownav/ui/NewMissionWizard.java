package org.shadownav.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.jspecify.annotations.Nullable;
import org.shadownav.mission.Site;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.LoadedSite;

/** Chooses the site of a new mission from those that the map sources know by name. */
final class NewMissionWizard extends Wizard {
  private final List<Choice> choices;
  private final Consumer<Site> then;
  private int site;
  private int far = -1;

  /** A DEM, with a line about it. */
  record Choice(String location, String description, boolean isHere) {}

  private NewMissionWizard(List<Choice> choices, Consumer<Site> then) {
    this.choices = choices;
    this.then = then;
    setWindowTitle("New Mission at a Named Site");
  }

  /** Looks at the cache, so it is not for the UI thread. */
  static List<Choice> choices(PluginSet plugins) {
    return LoadedSite.sites(plugins).entrySet().stream()
        .map(
            entry ->
                new Choice(
                    entry.getKey(), entry.getValue(), LoadedSite.isHere(entry.getKey(), plugins)))
        .toList();
  }

  static void open(Shell parent, List<Choice> choices, Consumer<Site> then) {
    new WizardDialog(parent, new NewMissionWizard(choices, then)).open();
  }

  @Override
  public void addPages() {
    addPage(
        page(
            "Site",
            "The ground to plan on. It is downloaded when you finish, unless it is here already.",
            false,
            index -> site = index));
    addPage(
        page(
            "Far horizon",
            "Mountains cast shadows from over 100 km away. A wider DEM takes them in.",
            true,
            index -> far = index - 1));
  }

  private WizardPage page(String title, String description, boolean optional, IntConsumer chosen) {
    WizardPage page =
        new WizardPage(title) {
          @Override
          public void createControl(@Nullable Composite parent) {
            Table table = new Table(parent, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
            List<TableColumn> columns =
                Stream.generate(() -> new TableColumn(table, SWT.NONE)).limit(3).toList();
            if (optional) {
              new TableItem(table, SWT.NONE).setText("None");
            }
            choices.forEach(
                choice ->
                    new TableItem(table, SWT.NONE)
                        .setText(
                            new String[] {
                              choice.location(),
                              choice.description(),
                              choice.isHere() ? "Downloaded" : ""
                            }));
            columns.forEach(TableColumn::pack);
            table.setSelection(0);
            table.addListener(
                SWT.Selection, event -> chosen.accept(Math.max(0, table.getSelectionIndex())));
            setControl(table);
          }

          @Override
          public void setVisible(boolean visible) {
            super.setVisible(visible);
            if (visible) {
              getControl().setFocus();
            }
          }
        };
    page.setTitle(title);
    page.setDescription(description);
    page.setPageComplete(!choices.isEmpty());
    return page;
  }

  @Override
  public boolean performFinish() {
    then.accept(
        Site.of(choices.get(site).location())
            .withFar(
                Optional.of(far)
                    .filter(index -> index >= 0)
                    .map(index -> choices.get(index).location())));
    return true;
  }
}
