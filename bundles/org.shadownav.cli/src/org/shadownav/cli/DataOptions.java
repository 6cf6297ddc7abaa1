package org.shadownav.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.shadownav.base.InputException;
import org.shadownav.base.Text;
import org.shadownav.mission.Site;
import picocli.CommandLine.Option;

/** The options that say what lies on a DEM and around it. */
final class DataOptions {
  @Option(
      names = "--craters",
      paramLabel = "FILE",
      order = 2,
      description =
          "A crater catalogue: CSV with diameter and x,y or lat,lon; .scc, GeoJSON or a shapefile.")
  private Optional<Path> craters = Optional.empty();

  @Option(
      names = "--crater-unit",
      paramLabel = "m|km",
      order = 2,
      description = "The unit of the craters' sizes, if their file states none (default: m).")
  private Optional<String> craterUnit = Optional.empty();

  @Option(
      names = "--coarse",
      paramLabel = "FILE",
      order = 4,
      description = "A coarser DEM to drive on around the first, and in its holes.")
  private Optional<String> coarse = Optional.empty();

  @Option(
      names = "--centre",
      paramLabel = "LAT,LON",
      order = 4,
      description =
          "Where to work on a DEM of much of the Moon (default: at the route, or the south pole).")
  private Optional<String> centre = Optional.empty();

  /** A site with whatever was given in place of its own. */
  Site applyTo(Site site) {
    Site changed =
        site.withCraters(craters.or(site::craters))
            .withCoarse(coarse.or(site::coarse))
            .withCentre(
                centre
                    .map(text -> InputException.at("--centre", () -> Text.parsePlace(text)))
                    .or(site::centre));
    return InputException.at(
        "--crater-unit", () -> changed.withCraterUnit(craterUnit.or(changed::craterUnit)));
  }
}
