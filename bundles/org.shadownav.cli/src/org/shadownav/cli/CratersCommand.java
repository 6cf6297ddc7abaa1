package org.shadownav.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shadownav.api.Crater;
import org.shadownav.base.JsonObject;
import org.shadownav.base.OutputFiles;
import org.shadownav.base.Seeds;
import org.shadownav.base.Text;
import org.shadownav.mission.EvaluationSettings;
import org.shadownav.mission.Mission;
import org.shadownav.mission.SettingGroup;
import org.shadownav.mission.Site;
import org.shadownav.report.CraterPicture;
import org.shadownav.simulation.Ground;
import org.shadownav.simulation.Mean;
import org.shadownav.terrain.CraterFile;
import org.shadownav.terrain.Planted;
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
final class CratersCommand extends Subcommand {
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
  void run(Main main) {
    Mission mission =
        main.seeded(settings.applyTo(Mission.on(around.applyTo(Site.of(dem))), main.plugins()));
    try (Ground ground = Ground.open(mission, main.plugins());
        OutputFiles files = new OutputFiles(mission.site().files())) {
      Terrain terrain = ground.terrain();
      List<Crater> craters;
      try (ProgressBar bar = new ProgressBar("Searching")) {
        craters = terrain.craters().all(bar);
      }
      files.add(out, CraterFile.text(craters, terrain.projection()));
      picture.ifPresent(file -> files.add(file, CraterPicture.of(terrain, craters)));
      files.commit();
      JsonObject json =
          new JsonObject()
              .put("craters", craters.size())
              .put("smallest", terrain.craters().smallest(), 2)
              .put("synthetic", terrain.isSynthetic());
      String text =
          Text.format(
              "%s of %s or more written to %s\n",
              Text.count(craters.size(), terrain.isSynthetic() ? "synthetic crater" : "crater"),
              Text.distance(terrain.craters().smallest()),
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
    List<Planted.Score> scores =
        IntStream.range(0, 5)
            .mapToObj(i -> Planted.score(terrain, own, 20, Seeds.of(seed, i)))
            .toList();
    double planted = scores.stream().mapToInt(Planted.Score::planted).sum();
    double found = scores.stream().mapToInt(Planted.Score::found).sum();
    double precision = found / (found + scores.stream().mapToInt(Planted.Score::invented).sum());
    double diameter = Mean.of(scores, Planted.Score::diameterError).value();
    double depth = Mean.of(scores, Planted.Score::depthError).value();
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
