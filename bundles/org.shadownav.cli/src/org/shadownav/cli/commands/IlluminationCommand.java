package org.shadownav.cli.commands;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;
import org.shadownav.api.Setting;
import org.shadownav.application.LightMapping;
import org.shadownav.application.OpenSite;
import org.shadownav.base.InputException;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.text.Text;
import org.shadownav.base.text.Times;
import org.shadownav.cli.Main;
import org.shadownav.cli.Subcommand;
import org.shadownav.cli.Terminal;
import org.shadownav.cli.TerminalMonitor;
import org.shadownav.cli.options.DemOptions;
import org.shadownav.cli.options.SettingOptions;
import org.shadownav.cli.options.SiteOptions;
import org.shadownav.illumination.LightMaps;
import org.shadownav.illumination.TimeSpan;
import org.shadownav.mission.Mission;
import org.shadownav.mission.Site;
import org.shadownav.terrain.Terrain;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code shadownav illumination}. */
@Command(
    name = "illumination",
    description = "Maps permanent shadow, sunlight, the longest night and the Earth's visibility.",
    footer = {
      "%nExample:",
      "  shadownav illumination --dem site.tif --far wide.tif --out light --at -89.67,129.78"
    })
public final class IlluminationCommand extends Subcommand {
  /** As many as fit in a heap of 2 GB. */
  private static final double MOST_CELLS = 25e6;

  @Option(
      names = "--dem",
      required = true,
      paramLabel = "FILE",
      order = 1,
      description = SiteOptions.DEM)
  private String dem = "";

  @Option(names = "--far", paramLabel = "FILE", order = 2, description = SiteOptions.FAR)
  private Optional<String> far = Optional.empty();

  @Option(
      names = "--start",
      paramLabel = "TIME",
      order = 3,
      description = "With --end, the time that shares are of (default: the 18.6-year cycle).")
  private Optional<String> start = Optional.empty();

  @Option(names = "--end", paramLabel = "TIME", order = 4, description = "See --start.")
  private Optional<String> end = Optional.empty();

  @Option(
      names = "--height",
      paramLabel = "M",
      order = 5,
      description = "The observer's height above the ground (default: 0).")
  private String height = "0";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 6,
      description = "Where the maps go (default: shadownav-out).")
  private Path out = Path.of("shadownav-out");

  @Option(
      names = "--at",
      paramLabel = "LAT,LON",
      order = 7,
      description = "A place to give the light of. Repeat it for more.")
  private List<String> places = new ArrayList<>();

  @Mixin private DemOptions around = new DemOptions();

  @Mixin private SettingOptions settings = new SettingOptions();

  @Override
  protected boolean reads(String setting) {
    return isAmong(setting, "map");
  }

  @Override
  protected void run(Main main) {
    TimeSpan span = span();
    double eye =
        InputException.at(
            "--height", () -> Setting.number("height", "", 0, 0, 10_000).unit("m").parse(height));
    List<Place> wanted =
        places.stream().map(at -> InputException.at("--at", () -> Text.parsePlace(at))).toList();
    OutputFiles.requireFolder(out);
    Mission mission =
        settings.applyTo(Mission.on(around.applyTo(Site.of(dem).withFar(far))), main.plugins());
    try (OpenSite site = OpenSite.open(mission, main.plugins(), new TerminalMonitor(main))) {
      main.workOn(site);
      Terrain terrain = site.terrain();
      LightMapping light =
          main.onThreads(() -> new LightMapping(site.ground(), terrain.bounds(), MOST_CELLS));
      LightMaps maps = main.onThreads(() -> light.maps(span, eye, new TerminalMonitor(main)));
      Projection projection = terrain.projection();
      String subject = light.caption(span, eye);
      light.write(maps, subject, out, site.inputs());
      List<String> warnings = light.warnings();
      warnings.forEach(Terminal::warn);
      main.print(
          new JsonObject()
              .put("psrArea", maps.psrArea(projection), 0)
              .put("samples", wanted.stream().map(at -> sample(maps, projection, at)).toList())
              .put("start", span.start().toString())
              .put("end", span.end().toString())
              .put("synthetic", terrain.isSynthetic())
              .put("warnings", warnings),
          subject + "\n" + text(maps, projection, wanted));
    }
  }

  private TimeSpan span() {
    if (start.isPresent() != end.isPresent()) {
      throw new InputException("give both --start and --end, or neither for the 18.6-year cycle");
    }
    if (start.isEmpty()) {
      return TimeSpan.CYCLE;
    }
    Instant first = InputException.at("--start", () -> Times.parse(start.orElseThrow()));
    return InputException.at("--end", () -> new TimeSpan(first, Times.parse(end.orElseThrow())));
  }

  private static JsonObject sample(LightMaps maps, Projection projection, Place place) {
    MapPoint at = projection.toMap(place);
    double psr = maps.psr().at(at.x(), at.y());
    return new JsonObject()
        .put("lat", place.latitude())
        .put("lon", place.longitude())
        .put("psr", Double.isNaN(psr) ? (Object) Double.NaN : (Object) (psr == 1))
        .put("sunlit", maps.sunlit().at(at.x(), at.y()), 5)
        .put("earthVisible", maps.earth().at(at.x(), at.y()), 5)
        .put("longestNight", maps.night().at(at.x(), at.y()), 1);
  }

  private String text(LightMaps maps, Projection projection, List<Place> wanted) {
    StringBuilder text =
        new StringBuilder(
            "Permanent shadow: " + Text.plain(maps.psrArea(projection) / 1e6, 3) + " km²\n");
    for (Place place : wanted) {
      MapPoint at = projection.toMap(place);
      double sunlit = maps.sunlit().at(at.x(), at.y());
      double night = maps.night().at(at.x(), at.y());
      text.append(Text.place(place)).append(": ");
      if (Double.isNaN(sunlit)) {
        text.append("outside the DEM, or on unknown ground\n");
        continue;
      }
      if (maps.psr().at(at.x(), at.y()) == 1) {
        text.append("permanent shadow");
      } else {
        text.append("sunlit ").append(Text.percent(sunlit));
        text.append(Double.isNaN(night) ? "" : Text.format(", longest night %.0f h", night));
      }
      text.append(", the Earth in sight " + Text.percent(maps.earth().at(at.x(), at.y())) + "\n");
    }
    return text + "Maps: " + out.resolve("illumination.png") + ", and GeoTIFFs beside it\n";
  }
}
