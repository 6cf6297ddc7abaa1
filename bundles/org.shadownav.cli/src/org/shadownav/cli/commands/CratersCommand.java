package org.shadownav.cli.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shadownav.api.Crater;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.statistics.SampleMean;
import org.shadownav.base.statistics.Seeds;
import org.shadownav.base.text.Text;
import org.shadownav.cli.Main;
import org.shadownav.cli.ProgressBar;
import org.shadownav.cli.Subcommand;
import org.shadownav.cli.options.DemOptions;
import org.shadownav.cli.options.SettingOptions;
import org.shadownav.cli.options.SiteOptions;
import org.shadownav.landmarks.extraction.DemCraterSearch;
import org.shadownav.landmarks.extraction.InjectedCraterDem;
import org.shadownav.landmarks.files.CraterFile;
import org.shadownav.mission.Mission;
import org.shadownav.mission.Site;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.report.figure.CraterPicture;
import org.shadownav.simulation.LoadedSite;
import org.shadownav.terrain.Terrain;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code shadownav craters}. */
@Command(
    name = "craters",
    description = "Finds the craters that a DEM resolves.",
    footer = {
      "%nExample:",
      "  shadownav craters --dem site.tif --out craters.csv --picture craters.png"
    })
public final class CratersCommand extends Subcommand {
  @Option(
      names = "--dem",
      required = true,
      paramLabel = "FILE",
      order = 1,
      description = SiteOptions.DEM)
  private String dem = "";

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      order = 2,
      description = "The craters: CSV with x,y,diameter,depth,lat,lon, the widest first.")
  private Path out = Path.of("");

  @Option(
      names = "--picture",
      paramLabel = "FILE",
      order = 3,
      description = "A PNG of the craters on the shaded relief.")
  private Optional<Path> picture = Optional.empty();

  @Option(
      names = "--check",
      order = 4,
      description =
          "Also dig synthetic fresh craters into a copy of the DEM, and say how many are found.")
  private boolean check;

  @Mixin private DemOptions around = new DemOptions();

  @Mixin private SettingOptions settings = new SettingOptions();

  @Override
  protected void run(Main main) {
    Mission mission =
        main.seeded(settings.applyTo(Mission.on(around.applyTo(Site.of(dem))), main.plugins()));
    try (LoadedSite ground = LoadedSite.open(mission, main.plugins());
        OutputFiles files = new OutputFiles(mission.site().files())) {
      Terrain terrain = ground.terrain();
      List<Crater> craters;
      try (ProgressBar bar = new ProgressBar("Searching")) {
        craters = new DemCraterSearch(terrain).all(bar);
      }
      files.add(out, CraterFile.text(craters, terrain.projection()));
      picture.ifPresent(file -> files.add(file, CraterPicture.of(terrain, craters)));
      files.commit();
      JsonObject json =
          new JsonObject()
              .put("craters", craters.size())
              .put("smallest", new DemCraterSearch(terrain).smallest(), 2)
              .put("synthetic", terrain.isSynthetic());
      String text =
          Text.format(
              "%s of %s or more written to %s\n",
              Text.count(craters.size(), terrain.isSynthetic() ? "synthetic crater" : "crater"),
              Text.distance(new DemCraterSearch(terrain).smallest()),
              out);
      main.print(
          json,
          check
              ? text
                  + check(
                      terrain,
                      craters,
                      mission.get(SettingGroup.EVALUATION).get(EvaluationSettings.SEED),
                      json)
              : text);
    }
  }

  private static String check(Terrain terrain, List<Crater> own, long seed, JsonObject json) {
    List<InjectedCraterDem.Score> scores =
        IntStream.range(0, 5)
            .mapToObj(i -> InjectedCraterDem.score(terrain, own, 20, Seeds.of(seed, i)))
            .toList();
    double planted = scores.stream().mapToInt(InjectedCraterDem.Score::planted).sum();
    double found = scores.stream().mapToInt(InjectedCraterDem.Score::found).sum();
    double precision =
        found / (found + scores.stream().mapToInt(InjectedCraterDem.Score::invented).sum());
    double diameter = SampleMean.of(scores, InjectedCraterDem.Score::diameterError).value();
    double depth = SampleMean.of(scores, InjectedCraterDem.Score::depthError).value();
    json.put("planted", planted, 0)
        .put("recall", found / planted, 3)
        .put("precision", precision, 3)
        .put("diameterError", diameter, 3)
        .put("depthError", depth, 3);
    return planted == 0
        ? "The DEM has no room to plant a crater of 10 cells.\n"
        : Text.format(
            "Of %.0f planted synthetic craters: recall %s, precision %s; diameters off by %s,"
                + " depths by %s\n",
            planted,
            Text.percent(found / planted),
            Text.percent(precision),
            Text.percent(diameter),
            Text.percent(depth));
  }
}
