package org.shadownav.cli.commands;

import org.shadownav.cli.Main;
import org.shadownav.cli.Subcommand;
import org.shadownav.cli.options.EvaluationOptions;
import org.shadownav.cli.options.RouteOptions;
import org.shadownav.plugins.PluginSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code shadownav evaluate}. */
@Command(
    name = "evaluate",
    description = "Drives each route many times, and compares them.",
    footer = {
      "%nExample:",
      "  shadownav evaluate --dem site.tif --route a.geojson --route b.geojson --out out"
    })
public final class EvaluateCommand extends Subcommand {
  @Mixin private RouteOptions routes = new RouteOptions();

  @Mixin private EvaluationOptions options = new EvaluationOptions();

  @Override
  protected boolean profilesLayers() {
    return true;
  }

  @Override
  protected void run(Main main) {
    PluginSet plugins = main.plugins();
    routes.open(
        main,
        "evaluate",
        mission -> options.applyTo(mission, main, plugins),
        site -> options.evaluate(site, main, false));
  }
}
