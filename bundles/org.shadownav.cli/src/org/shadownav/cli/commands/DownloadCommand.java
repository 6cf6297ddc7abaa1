package org.shadownav.cli.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.shadownav.base.InputException;
import org.shadownav.base.json.JsonObject;
import org.shadownav.cli.Main;
import org.shadownav.cli.ProgressBar;
import org.shadownav.cli.Subcommand;
import org.shadownav.cli.Terminal;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.LoadedSite;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code shadownav download}. */
@Command(
    name = "download",
    description = "Lists the DEMs that are known by name, or downloads some into the cache.",
    footer = {
      "%nExample:",
      "  shadownav download nasa:site01 nasa:far",
      "  shadownav illumination --dem nasa:site01 --far nasa:far"
    })
public final class DownloadCommand extends Subcommand {
  @Parameters(
      paramLabel = "NAME",
      description = "What to download. Stop it at any time: the next download goes on from there.")
  private List<String> names = new ArrayList<>();

  @Override
  protected void run(Main main) {
    PluginSet plugins = main.plugins();
    Map<String, String> sites = LoadedSite.sites(plugins);
    List<String> wanted =
        names.stream()
            .map(
                name ->
                    sites.keySet().stream()
                        .filter(
                            known ->
                                known.equalsIgnoreCase(name)
                                    || known
                                        .substring(known.indexOf(':') + 1)
                                        .equalsIgnoreCase(name))
                        .findFirst()
                        .orElseThrow(
                            () ->
                                new InputException(
                                    name,
                                    "there is no such site; expected "
                                        + String.join(", ", sites.keySet()))))
            .toList();
    for (String name : wanted) {
      try (ProgressBar bar = new ProgressBar("Downloading " + name)) {
        LoadedSite.download(name, plugins, bar);
      }
    }
    List<JsonObject> json = new ArrayList<>();
    List<List<String>> rows = new ArrayList<>();
    for (String name : wanted.isEmpty() ? sites.keySet() : wanted) {
      boolean here = LoadedSite.isHere(name, plugins);
      json.add(
          new JsonObject()
              .put("name", name)
              .put("description", sites.getOrDefault(name, ""))
              .put("downloaded", here));
      rows.add(List.of(name, here ? "downloaded" : "-", sites.getOrDefault(name, "")));
    }
    main.print(json, Terminal.table(rows));
  }
}
