package org.shadownav.cli.commands;

import org.shadownav.application.OpenSite;
import org.shadownav.cli.Main;
import org.shadownav.cli.Subcommand;
import org.shadownav.cli.TerminalMonitor;
import org.shadownav.cli.options.EvaluationOptions;
import org.shadownav.mission.Demo;
import org.shadownav.mission.Mission;
import org.shadownav.plugins.PluginSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code shadownav demo}. */
@Command(
    name = "demo",
    description =
        "Finds the craters in an orbital picture of a synthetic south pole, and evaluates three"
            + " routes with that map.",
    footer = {"%nExample:", "  shadownav demo --out out"})
public final class DemoCommand extends Subcommand {
  @Mixin private EvaluationOptions options = new EvaluationOptions();

  @Override
  public void run(Main main) {
    PluginSet plugins = main.plugins();
    Mission mission = options.applyTo(Demo.imaged(), main, plugins);
    try (OpenSite site = OpenSite.open(mission, plugins, new TerminalMonitor(main))) {
      main.note(site.notes());
      options.evaluate(site, main, false);
    }
  }
}
