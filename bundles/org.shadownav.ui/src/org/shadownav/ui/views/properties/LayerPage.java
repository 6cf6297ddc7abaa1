package org.shadownav.ui.views.properties;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Label;
import org.shadownav.base.text.Text;
import org.shadownav.mission.layers.ColourScheme;
import org.shadownav.mission.layers.Requirement;
import org.shadownav.mission.layers.SiteLayer;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.map.LayerEditor;
import org.shadownav.ui.model.map.ValueLayer;
import org.shadownav.ui.model.runtime.Change;
import org.shadownav.ui.views.Widgets;

/** A layer of values: how it is coloured, and what routes must keep to on it. */
final class LayerPage {
  private static final String USUAL = "usual";

  private LayerPage() {}

  static void fill(Form form, PlannerModel planner, ValueLayer source) {
    LayerEditor editor = new LayerEditor(planner.document());
    Supplier<SiteLayer> layer =
        () ->
            planner
                .document()
                .mission()
                .site()
                .layer(source.definition().name())
                .orElse(source.definition());
    form.heading(source.layer().label());
    Label failure = form.problem();
    Widgets.follow(
        failure,
        planner,
        () -> Widgets.say(failure, planner.layers().failureOf(source.layer()).orElse("")),
        Change.LAYERS);
    if (source.inMission()) {
      fields(form, editor, layer);
      form.note(
          () ->
              layer.get().isFile()
                  ? "From " + Path.of(layer.get().source()).getFileName()
                  : "Computed by the plug-in “" + layer.get().source() + "”");
      Widgets.button(Widgets.row(form.page()), "Remove Layer", () -> editor.remove(layer.get()));
    } else {
      form.note(
          () ->
              "Add it to the mission to profile it along the routes, to recolour it, or to keep"
                  + " routes within bounds on it.");
      Widgets.button(
          Widgets.row(form.page()),
          "Add to Mission",
          () -> {
            planner.map().setVisible(source.layer(), false);
            editor.add(source.definition());
          });
    }
    planner
        .plugins()
        .inGroup("layer." + source.definition().source())
        .filter(any -> !source.definition().isFile())
        .map(plugin -> SettingGroup.of(plugin.kind(), plugin))
        .ifPresent(
            group ->
                group
                    .settings()
                    .forEach(setting -> SettingsPage.row(form, planner, group, setting)));
  }

  private static void fields(Form form, LayerEditor editor, Supplier<SiteLayer> layer) {
    form.text(
        new Form.Caption("Name", "", "Its name in the profile and the report."),
        () -> layer.get().name(),
        text -> editor.rename(layer.get(), text));
    form.text(
        new Form.Caption(
            "Require",
            "",
            "Bounds such as <110, or >2 <8. Routes keep out of ground that breaks one, or is"
                + " unknown."),
        () ->
            layer.get().requirements().stream()
                .map(Requirement::toString)
                .collect(Collectors.joining(" ")),
        text -> editor.require(layer.get(), text));
    form.choice(
        new Form.Caption("Colours", "", "From low values to high ones."),
        Stream.concat(Stream.of(USUAL), ColourScheme.ids().stream()).toList(),
        () -> layer.get().colours().map(ColourScheme::id).orElse(USUAL),
        id ->
            editor.colour(
                layer.get(),
                Optional.of(id).filter(ColourScheme.ids()::contains).map(ColourScheme::named)));
    form.text(
        new Form.Caption(
            "Range",
            "",
            "The values at the two ends of the colours, as in 40 to 120. Leave it empty to stretch"
                + " them over the site's values."),
        () ->
            layer.get().range().stream()
                .map(end -> Text.significant(end, 7))
                .collect(Collectors.joining(" to ")),
        text -> editor.stretch(layer.get(), text));
  }
}
