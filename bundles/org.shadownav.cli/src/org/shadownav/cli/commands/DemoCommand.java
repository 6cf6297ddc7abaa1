package org.shadownav.cli.commands;

import org.shadownav.application.OpenSite;
import org.shadownav.cli.Main;
import org.shadownav.cli.Subcommand;
import org.shadownav.cli.options.EvaluationOptions;
import org.shadownav.mission.Demo;
import org.shadownav.mission.Mission;
import org.shadownav.plugins.PluginSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code shadownav demo}. */
@Command(
    name = "demo",
    description = "Evaluates three routes on a synthetic south pole.",
    footer = {"%nExample:", "  shadownav demo --out out"})
public final class DemoCommand extends Subcommand {
  @Mixin private EvaluationOptions options = new EvaluationOptions();

  @Override
  public void run(Main main) {
    PluginSet plugins = main.plugins();
    Mission mission = options.applyTo(Demo.mission(), main, plugins);
    try (OpenSite site = OpenSite.open(mission, plugins)) {
      options.evaluate(site, main, false);
    }
  }
}
