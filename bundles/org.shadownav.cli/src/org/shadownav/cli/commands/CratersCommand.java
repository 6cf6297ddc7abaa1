package org.shadownav.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.shadownav.api.Crater;
import org.shadownav.application.OpenSite;
import org.shadownav.application.craters.DemCraterExtraction;
import org.shadownav.application.craters.ImageCraterSearch;
import org.shadownav.base.InputException;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.text.Text;
import org.shadownav.cli.Main;
import org.shadownav.cli.Subcommand;
import org.shadownav.cli.Terminal;
import org.shadownav.cli.TerminalMonitor;
import org.shadownav.cli.options.DemOptions;
import org.shadownav.cli.options.SettingOptions;
import org.shadownav.imagery.Picture;
import org.shadownav.imagery.SearchOptions;
import org.shadownav.imagery.SiteImagery;
import org.shadownav.landmarks.imaged.CraterEdits;
import org.shadownav.landmarks.imaged.ImagedMap;
import org.shadownav.landmarks.imaged.SiteImage;
import org.shadownav.mission.Mission;
import org.shadownav.mission.Site;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.terrain.Terrain;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** {@code shadownav craters}. */
@Command(
    name = "craters",
    description = "Finds craters in orbital pictures, or those that a DEM resolves.",
    footer = {
      "%nExample:",
      "  shadownav craters --image nac.tif --out craters.csv --picture craters.png",
      "  shadownav craters --dem site.tif --out craters.csv --picture craters.png"
    })
public final class CratersCommand extends Subcommand {
  @Option(
      names = "--image",
      arity = "1..*",
      paramLabel = "FILE",
      order = 0,
      description = "Orbital pictures to search: GeoTIFF, PDS, ISIS, PNG or JPEG.")
  private List<String> images = new ArrayList<>();

  @Option(
      names = "--dem",
      paramLabel = "FILE",
      order = 1,
      description =
          "The DEM to search. With --image, only the pictures are searched, where they lie on it,"
              + " and their shifts are measured.")
  private Optional<String> dem = Optional.empty();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      order = 2,
      description =
          "The craters: CSV with x,y,diameter,depth,lat,lon, the widest first. Pictures add"
              + " confidence, and can give .geojson.")
  private Path out = Path.of("");

  @Option(
      names = "--picture",
      paramLabel = "FILE",
      order = 3,
      description = "A PNG of the craters on the ground that they were found in.")
  private Optional<Path> picture = Optional.empty();

  @Option(
      names = "--check",
      order = 4,
      description =
          "Also dig synthetic fresh craters into a copy of the DEM, and say how many are found.")
  private boolean check;

  @Option(
      names = "--resolution",
      paramLabel = "M",
      order = 5,
      description =
          "Metres in a pixel of a picture with no georeferencing. Its top left corner is (0, 0),"
              + " and y grows upwards.")
  private Optional<Double> resolution = Optional.empty();

  @Option(
      names = "--sun",
      paramLabel = "AZIMUTH,ELEVATION",
      order = 6,
      description =
          "Where the light comes from, in degrees, clockwise from the picture's top (default:"
              + " worked out). Give one, or one for each picture.")
  private List<String> suns = new ArrayList<>();

  @Option(
      names = "--image-shift",
      paramLabel = "X,Y",
      order = 7,
      description = "Metres by which to move the pictures. Give one, or one for each picture.")
  private List<String> shifts = new ArrayList<>();

  @Option(
      names = "--align",
      order = 8,
      description = "Move each picture to where it fits the shaded DEM best.")
  private boolean align;

  @Option(
      names = "--finder",
      paramLabel = "ID",
      order = 9,
      description = "The crater finder (default: " + SearchOptions.DEFAULT_FINDER + ").")
  private Optional<String> finder = Optional.empty();

  @Option(
      names = "--confidence",
      paramLabel = "P",
      order = 10,
      description = "The least confidence of a crater that is kept (default: 0.5).")
  private Optional<Double> confidence = Optional.empty();

  @Mixin private DemOptions around = new DemOptions();
  @Mixin private SettingOptions settings = new SettingOptions();

  @Override
  protected boolean hasUseFor(OptionSpec option) {
    return dem.isPresent() || !option.longestName().equals("--coarse");
  }

  @Override
  protected boolean reads(String setting) {
    return isAmong(setting, "map")
        || (images.isEmpty()
            ? isAmong(setting, "landmarks.demResolution", "evaluation.seed")
            : isAmong(setting, "finder", "evaluation.finder", "landmarks.demResolution"));
  }

  @Override
  protected void run(Main main) {
    requireConsistentOptions();
    Mission mission =
        main.seeded(
            settings.applyTo(
                dem.map(file -> Mission.on(around.applyTo(Site.of(file))))
                    .orElseGet(Mission::defaults),
                main.plugins()));
    if (images.isEmpty()) {
      try (OpenSite site = OpenSite.open(mission, main.plugins())) {
        main.workOn(site);
        searchDem(main, site);
      }
      return;
    }
    ImageCraterSearch search =
        new ImageCraterSearch(
            mission,
            SiteImage.listed(images, shifts, suns),
            resolution.stream().mapToDouble(metres -> metres).findFirst(),
            finder.orElse(mission.get(SettingGroup.EVALUATION).get(EvaluationSettings.FINDER)),
            confidence.orElse(CraterEdits.NONE.threshold()),
            align);
    main.using(
        mission
            .withSite(mission.site().withImages(search.images()))
            .with(SettingGroup.EVALUATION, EvaluationSettings.FINDER.key(), search.finder()));
    if (dem.isEmpty()) {
      searchImages(main, search, Optional.empty());
      return;
    }
    try (OpenSite site = OpenSite.open(search.centred(main.plugins()), main.plugins())) {
      main.workOn(site);
      searchImages(main, search, Optional.of(site.terrain()));
    }
  }

  private void requireConsistentOptions() {
    boolean tuned =
        Stream.of(resolution, finder, confidence).anyMatch(Optional::isPresent)
            || align
            || !suns.isEmpty()
            || !shifts.isEmpty();
    require(
        dem.isPresent() || !images.isEmpty(),
        "there is nothing to search; give --image FILE or --dem FILE");
    require(
        !tuned || !images.isEmpty(),
        "--resolution, --sun, --image-shift, --align, --finder and --confidence are for pictures;"
            + " give one with --image");
    require(
        !check || images.isEmpty(), "--check is for the search of a DEM; leave out it or --image");
    require(!align || dem.isPresent(), "--align needs the DEM to align with; give it with --dem");
    resolution.ifPresent(
        metres ->
            require(
                metres >= 0.001 && metres <= 10_000,
                "--resolution is " + metres + "; expected 0.001 to 10000 m"));
    confidence.ifPresent(
        least ->
            require(least >= 0 && least <= 1, "--confidence is " + least + "; expected 0 to 1"));
  }

  private static void require(boolean holds, String complaint) {
    if (!holds) {
      throw new InputException(complaint);
    }
  }

  private void searchImages(Main main, ImageCraterSearch search, Optional<Terrain> terrain) {
    ImageCraterSearch.Outcome outcome =
        search.write(terrain, out, picture, main.plugins(), new TerminalMonitor(main));
    ImagedMap map = outcome.map();
    List<Picture> pictures =
        outcome.pictures().stream().map(facts -> facts.placed().picture()).toList();
    if (resolution.isPresent() && pictures.get(0).isGeoreferenced()) {
      Terminal.warn("--resolution has no effect, since the pictures state their own");
    }
    outcome.pictures().stream()
        .filter(facts -> align && facts.alignment().isEmpty())
        .forEach(
            facts ->
                Terminal.warn(
                    "--align has no effect on "
                        + facts.placed().picture().name()
                        + ", which fits the shaded DEM nowhere"));
    boolean synthetic = pictures.stream().anyMatch(Picture::isSynthetic);
    main.print(
        new JsonObject()
            .put("craters", map.craters().size())
            .put(
                "smallest",
                map.catalogue().craters().stream()
                    .mapToDouble(Crater::diameter)
                    .min()
                    .orElse(Double.NaN),
                2)
            .put("synthetic", synthetic)
            .put("images", outcome.pictures().stream().map(CratersCommand::json).toList())
            .put("overlapOffset", map.survey().overlapOffset().orElse(Double.NaN), 2)
            .put("overlapError", map.survey().overlapError().orElse(Double.NaN), 2)
            .put("notes", map.notes()),
        String.join("\n", map.notes())
            + Text.format(
                "\n%s written to %s\n",
                Text.count(map.craters().size(), synthetic ? "synthetic crater" : "crater"), out));
  }

  private static JsonObject json(SiteImagery.PictureFacts facts) {
    JsonObject json =
        facts
            .placed()
            .entry()
            .json()
            .put("resolution", facts.placed().resolution(), 3)
            .put("lightAzimuth", facts.azimuth(), 1)
            .put("litArea", facts.litArea(), 0);
    facts
        .alignment()
        .ifPresent(
            fit ->
                json.put(
                    "measuredShift",
                    new JsonObject()
                        .put("x", fit.shift().x(), 1)
                        .put("y", fit.shift().y(), 1)
                        .put("correlation", fit.correlation(), 2)));
    return json;
  }

  private void searchDem(Main main, OpenSite site) {
    DemCraterExtraction found =
        DemCraterExtraction.write(site, out, picture, new TerminalMonitor(main));
    boolean synthetic = site.terrain().isSynthetic();
    JsonObject json =
        new JsonObject()
            .put("craters", found.craters().size())
            .put("smallest", found.smallest(), 2)
            .put("synthetic", synthetic);
    String text =
        Text.format(
            "%s of %s or more written to %s\n",
            Text.count(found.craters().size(), synthetic ? "synthetic crater" : "crater"),
            Text.distance(found.smallest()),
            out);
    main.print(json, check ? text + describe(found.check(site), json) : text);
  }

  private static String describe(DemCraterExtraction.Check check, JsonObject json) {
    json.put("planted", check.injected())
        .put("recall", check.recall(), 3)
        .put("precision", check.precision(), 3)
        .put("diameterError", check.diameterError(), 3)
        .put("depthError", check.depthError(), 3);
    return check.injected() == 0
        ? "The DEM has no room to plant a crater of 10 cells.\n"
        : Text.format(
            "Of %d planted synthetic craters: recall %s, precision %s; diameters off by %s, depths"
                + " by %s\n",
            check.injected(),
            Text.percent(check.recall()),
            Text.percent(check.precision()),
            Text.percent(check.diameterError()),
            Text.percent(check.depthError()));
  }
}
