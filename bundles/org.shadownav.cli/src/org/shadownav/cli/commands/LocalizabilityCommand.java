package org.shadownav.cli.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.shadownav.application.LocalizabilityMap;
import org.shadownav.application.OpenSite;
import org.shadownav.application.TaskMonitor;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.text.Text;
import org.shadownav.cli.Main;
import org.shadownav.cli.Subcommand;
import org.shadownav.cli.TerminalMonitor;
import org.shadownav.cli.options.FilterOptions;
import org.shadownav.cli.options.RoverOptions;
import org.shadownav.cli.options.SiteOptions;
import org.shadownav.mission.Mission;
import org.shadownav.plugins.PluginSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** {@code shadownav localizability}. */
@Command(
    name = "localizability",
    description = "Maps the position error that the chosen aids would hold a rover to.",
    footer = {
      "%nExample:",
      "  shadownav localizability --dem site.tif --aids craters,tilt --out error.tif"
    })
public final class LocalizabilityCommand extends Subcommand {
  @Mixin private SiteOptions site = new SiteOptions();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      order = 10,
      description = "The map, as a GeoTIFF of metres.")
  private Path out = Path.of("");

  @Mixin private RoverOptions rover = new RoverOptions();

  @Override
  protected boolean hasUseFor(OptionSpec option) {
    return !List.of(
                "--keep-out",
                "--layer",
                "--require",
                "--start",
                "--speed",
                "--stop",
                "--far",
                "--max-slope")
            .contains(option.longestName())
        && !FilterOptions.isOfFilter(option.longestName());
  }

  @Override
  protected boolean reads(String setting) {
    return !FilterOptions.isOfRuns(setting)
        && !isAmong(setting, "power", "evaluation.alarmRisk", "evaluation.stopAtAlarm");
  }

  @Override
  protected void run(Main main) {
    PluginSet plugins = main.plugins();
    Mission mission =
        rover.applyTo(
            site.mission(
                plugins, "give a mission file, or --dem (see shadownav localizability --help)"),
            main,
            plugins);
    OutputFiles.requireFolder(Objects.requireNonNullElse(out.toAbsolutePath().getParent(), out));
    TaskMonitor monitor = new TerminalMonitor(main);
    try (OpenSite opened =
        site.request(mission, List.of()).openAround(List.of(), plugins, monitor)) {
      main.workOn(opened);
      LocalizabilityMap map =
          main.onThreads(() -> LocalizabilityMap.of(opened, opened.terrain().bounds(), monitor));
      map.write(out, opened.inputs());
      main.print(
          new JsonObject()
              .put("withinLimit", map.withinLimit(), 4)
              .put("cellSize", map.errors().grid().cellWidth(), 3)
              .put("basis", map.basis()),
          Text.format(
              "The error stays within %s m on %s of the ground. %s%nMap: %s%n",
              Text.plain(map.limit()), Text.percent(map.withinLimit()), map.basis(), out));
    }
  }
}
