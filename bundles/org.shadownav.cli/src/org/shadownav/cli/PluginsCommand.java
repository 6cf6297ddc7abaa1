package org.shadownav.cli;

import java.util.ArrayList;
import java.util.List;
import org.shadownav.api.Plugin;
import org.shadownav.base.JsonObject;
import org.shadownav.plugins.Installed;
import picocli.CommandLine.Command;

/** {@code shadownav plugins}. */
@Command(
    name = "plugins",
    description = "Lists the plug-ins.",
    footer = {"%nExample:", "  shadownav plugins list --plugins my-plugins"},
    subcommands = PluginsCommand.ListCommand.class)
final class PluginsCommand extends Subcommand {
  @Override
  void run(Main main) {
    new ListCommand().run(main);
  }

  /** {@code shadownav plugins list}. */
  @Command(
      name = "list",
      description = "Lists the plug-ins, with the bundle and version of each.",
      footer = {"%nExample:", "  shadownav plugins list --json"})
  static final class ListCommand extends Subcommand {
    @Override
    void run(Main main) {
      List<JsonObject> json = new ArrayList<>();
      List<List<String>> rows =
          new ArrayList<>(List.of(List.of("Kind", "Id", "Label", "Bundle", "Version")));
      for (Installed<?> installed : main.plugins().all()) {
        Plugin plugin = installed.plugin();
        json.add(
            new JsonObject()
                .put("kind", installed.kind())
                .put("id", plugin.id())
                .put("label", plugin.label())
                .put("bundle", installed.bundle())
                .put("version", installed.version()));
        rows.add(
            List.of(
                installed.kind(),
                plugin.id(),
                plugin.label(),
                installed.bundle(),
                installed.version()));
      }
      main.print(json, Terminal.table(rows));
    }
  }
}
