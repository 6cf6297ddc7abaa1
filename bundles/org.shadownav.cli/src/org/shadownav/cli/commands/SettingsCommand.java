package org.shadownav.cli.commands;

import java.util.ArrayList;
import java.util.List;
import org.shadownav.api.Setting;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.text.Text;
import org.shadownav.cli.Main;
import org.shadownav.cli.Subcommand;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.simulation.FilterConfiguration;
import picocli.CommandLine.Command;

/** {@code shadownav settings}. */
@Command(
    name = "settings",
    description = "Lists what --set and mission files can set.",
    footer = {"%nExample:", "  shadownav settings"})
public final class SettingsCommand extends Subcommand {
  @Override
  protected void run(Main main) {
    List<JsonObject> json = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    for (SettingGroup group : FilterConfiguration.allGroups(main.plugins())) {
      if (group.overridesMap()) {
        continue;
      }
      for (Setting<?> setting : group.settings()) {
        json.add(
            new JsonObject()
                .put("group", group.name())
                .put("key", setting.key())
                .put("label", setting.label())
                .put("default", setting.defaultValue())
                .put("integer", setting.defaultValue() instanceof Integer)
                .put("unit", setting.unit())
                .put("minimum", setting.minimum())
                .put("maximum", setting.maximum())
                .put("choices", setting.choices())
                .put("advice", setting.advice()));
        String allowed =
            Double.isFinite(setting.minimum())
                ? Text.plain(setting.minimum()) + " to " + Text.plain(setting.maximum())
                : String.join(", ", setting.choices());
        text.append(
            Text.format(
                "%s.%s = %s%s\n    %s. %s\n",
                group.name(),
                setting.key(),
                Text.withUnit(setting.defaultValue(), setting.unit()),
                allowed.isEmpty() ? "" : "  (" + allowed + ")",
                setting.label(),
                setting.advice()));
      }
    }
    main.print(json, text.toString());
  }
}
