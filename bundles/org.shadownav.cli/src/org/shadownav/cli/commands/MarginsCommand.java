package org.shadownav.cli.commands;

import org.shadownav.cli.Main;
import org.shadownav.cli.Subcommand;
import org.shadownav.cli.options.EvaluationOptions;
import org.shadownav.cli.options.RouteOptions;
import org.shadownav.plugins.PluginSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code shadownav margins}. */
@Command(
    name = "margins",
    description =
        "Evaluates routes, and finds how far each assumption may worsen before a route's grade"
            + " falls.",
    footer = {"%nExample:", "  shadownav margins --dem site.tif --route a.geojson --out out"})
public final class MarginsCommand extends Subcommand {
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
        "margins",
        mission -> options.applyTo(mission, main, plugins),
        site -> options.evaluate(site, main, true));
  }
}
