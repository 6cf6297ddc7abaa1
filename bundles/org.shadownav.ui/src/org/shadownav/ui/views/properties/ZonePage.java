package org.shadownav.ui.views.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.shadownav.mission.KeepOutZone;
import org.shadownav.ui.model.document.MissionDocument;
import org.shadownav.ui.views.Widgets;

/** The selected keep-out zone's name. */
final class ZonePage {
  private ZonePage() {}

  static void fill(Form form, MissionDocument document, int index) {
    Consumer<Consumer<List<KeepOutZone>>> edit =
        change -> {
          List<KeepOutZone> zones = new ArrayList<>(document.mission().zones());
          change.accept(zones);
          document.edit("Change Keep-Out Zone", document.mission().withZones(zones));
        };
    form.text(
        new Form.Caption("Name", "", "The zone's name, as reports give it."),
        () ->
            document.mission().zones().stream()
                .skip(index)
                .map(KeepOutZone::name)
                .findFirst()
                .orElse(""),
        name ->
            edit.accept(
                zones -> zones.set(index, new KeepOutZone(name, zones.get(index).corners()))));
    form.note(() -> "Suggested routes go round it, and a route that enters it is flagged.");
    Widgets.button(
        Widgets.row(form.page()), "Delete Zone", () -> edit.accept(zones -> zones.remove(index)));
  }
}
