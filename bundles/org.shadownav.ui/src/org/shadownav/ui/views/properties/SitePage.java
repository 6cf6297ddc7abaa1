package org.shadownav.ui.views.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.shadownav.api.Settings;
import org.shadownav.base.text.Text;
import org.shadownav.landmarks.LandmarkSettings;
import org.shadownav.mission.Site;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.simulation.LoadedSite;
import org.shadownav.terrain.Terrain;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.document.MissionDocument;
import org.shadownav.ui.views.Actions;
import org.shadownav.ui.views.Widgets;

/** The mission's name, and the files of its site. */
final class SitePage {
  private SitePage() {}

  static void fill(Form form, PlannerModel planner, Actions actions) {
    MissionDocument document = planner.document();
    form.text(
        new Form.Caption("Name", "", "The mission's name, as reports give it."),
        () -> document.mission().name(),
        name -> document.edit("Rename Mission", document.mission().withName(name)));
    form.heading("Terrain");
    form.note(() -> terrain(document));
    buttons(form, actions, "Change DEM…", "chooseDem", "Move Centre…", "chooseCentre");
    form.heading("Landmarks");
    form.note(() -> landmarks(document));
    form.heading("Orbital pictures");
    form.note(() -> pictures(document.mission().site()));
    buttons(form, actions, "Add…", "addPicture", "Review Craters", "show.craters");
    form.heading("Crater catalogue");
    form.note(() -> craters(document));
    buttons(form, actions, "Choose…", "chooseCraters", "Remove", "removeCraters");
    form.heading("Coarse DEM");
    form.note(
        () ->
            document
                .mission()
                .site()
                .coarse()
                .map(SitePage::name)
                .orElse("None. It would be driven on around the DEM, and in its holes."));
    buttons(form, actions, "Choose…", "chooseCoarse", "Remove", "removeCoarse");
    form.heading("Far DEM");
    form.note(
        () ->
            document
                .mission()
                .site()
                .far()
                .map(SitePage::name)
                .orElse("None. It would add distant mountains to the horizon."));
    buttons(form, actions, "Choose…", "chooseFar", "Remove", "removeFar");
  }

  /** Takes each button's label, then its command. */
  private static void buttons(Form form, Actions actions, String... parts) {
    Composite row = Widgets.row(form.page());
    for (int i = 0; i < parts.length; i += 2) {
      String command = parts[i + 1];
      Button button = Widgets.button(row, parts[i], () -> actions.run(command));
      form.follow(button, () -> button.setEnabled(actions.isEnabled(command)));
    }
  }

  private static String name(String dem) {
    return Site.of(dem).demFile().map(file -> String.valueOf(file.getFileName())).orElse(dem);
  }

  private static String terrain(MissionDocument document) {
    Terrain terrain = document.terrain();
    String name = name(terrain.location());
    return Text.format(
        "%s\n%s by %s, in cells of %s m\nCentre: %s",
        name,
        Text.distance(terrain.bounds().width()),
        Text.distance(terrain.bounds().height()),
        Text.plain(terrain.resolution(), 2),
        Text.place(terrain.projection().toPlace(terrain.bounds().centre())));
  }

  private static String craters(MissionDocument document) {
    LoadedSite ground = document.site().ground();
    return ground
        .understood()
        .orElse(
            ground.catalogue().craters().isEmpty()
                ? "None."
                : "The terrain's own: "
                    + Text.count(ground.cratersOnDem(), "crater")
                    + " on the DEM.");
  }

  private static String pictures(Site site) {
    return site.images().isEmpty()
        ? "None. They would show the site's own small craters."
        : site.images().stream()
            .map(image -> name(image.location()))
            .collect(Collectors.joining("\n"));
  }

  private static String landmarks(MissionDocument document) {
    LoadedSite ground = document.site().ground();
    Settings landmarks = document.mission().get(SettingGroup.LANDMARKS);
    List<String> kinds = new ArrayList<>();
    if (landmarks.get(LandmarkSettings.CATALOGUED) && ground.cratersOnDem() > 0) {
      kinds.add("the catalogue's craters");
    }
    if (landmarks.get(LandmarkSettings.IMAGED) && !document.mission().site().images().isEmpty()) {
      kinds.add("the craters found in the pictures");
    }
    if (landmarks.get(LandmarkSettings.EXTRACTED)) {
      kinds.add("any craters extracted from the DEM");
    }
    if (landmarks.get(LandmarkSettings.STATISTICAL)) {
      kinds.add("synthetic craters, drawn anew in each run");
    }
    return kinds.isEmpty()
        ? "The map has none."
        : "The map has " + String.join(", and ", kinds) + ".";
  }
}
