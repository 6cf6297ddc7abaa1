package org.shadownav.ui.views;

import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.shadownav.base.Text;
import org.shadownav.simulation.Ground;
import org.shadownav.terrain.Terrain;
import org.shadownav.ui.Actions;
import org.shadownav.ui.model.Document;
import org.shadownav.ui.model.Planner;

/** The mission's name, its terrain and its crater catalogue. */
final class SitePage {
  private SitePage() {}

  static void fill(Form form, Planner planner, Actions actions) {
    Document document = planner.document();
    form.text(
        new Form.Caption("Name", "", "The mission's name, as reports give it."),
        () -> document.mission().name(),
        name -> document.edit("Rename Mission", document.mission().withName(name)));
    form.heading("Terrain");
    form.note(() -> terrain(document));
    Widgets.button(Widgets.row(form.page()), "Change DEM…", () -> actions.run("chooseDem"));
    form.heading("Crater catalogue");
    form.note(() -> craters(document));
    Composite buttons = Widgets.row(form.page());
    Widgets.button(buttons, "Choose…", () -> actions.run("chooseCraters"));
    Button remove = Widgets.button(buttons, "Remove", () -> actions.run("removeCraters"));
    form.follow(remove, () -> remove.setEnabled(actions.isEnabled("removeCraters")));
  }

  private static String terrain(Document document) {
    Terrain terrain = document.terrain();
    String name =
        document
            .mission()
            .site()
            .demFile()
            .map(file -> String.valueOf(file.getFileName()))
            .orElse(terrain.location());
    return Text.format(
        "%s\n%s by %s, in cells of %s m\nCentre: %s",
        name,
        Text.distance(terrain.bounds().width()),
        Text.distance(terrain.bounds().height()),
        Text.plain(terrain.resolution(), 2),
        Text.place(terrain.projection().toPlace(terrain.bounds().centre())));
  }

  private static String craters(Document document) {
    Ground ground = document.site().ground();
    String count = Text.count(ground.cratersOnDem(), "crater") + " on the DEM";
    return document
        .mission()
        .site()
        .craters()
        .map(file -> file.getFileName() + "\n" + count)
        .orElse(
            ground.catalogue().craters().isEmpty()
                ? "None. The only landmarks are then synthetic craters, drawn anew in each run."
                : "The terrain's own: " + count);
  }
}
