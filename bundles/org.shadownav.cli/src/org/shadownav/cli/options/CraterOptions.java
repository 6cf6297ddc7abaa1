package org.shadownav.cli.options;

import java.nio.file.Path;
import java.util.Optional;
import org.shadownav.base.InputException;
import org.shadownav.mission.Site;
import picocli.CommandLine.Option;

/** The options that give a site a crater catalogue. */
public final class CraterOptions {
  public static final String UNIT =
      "The unit of the craters' sizes, if their file states none (default: m).";

  @Option(
      names = "--craters",
      paramLabel = "FILE",
      order = 2,
      description =
          "A crater catalogue: CSV with diameter and x,y or lat,lon; .scc, .diam, GeoJSON, KML, a"
              + " shapefile or a GeoPackage.")
  private Optional<Path> craters = Optional.empty();

  @Option(names = "--crater-unit", paramLabel = "m|km", order = 2, description = UNIT)
  private Optional<String> unit = Optional.empty();

  /** A site with whatever was given in place of its own. */
  public Site applyTo(Site site) {
    Site changed = site.withCraters(craters.or(site::craters));
    return InputException.at(
        "--crater-unit", () -> changed.withCraterUnit(unit.or(changed::craterUnit)));
  }

  public boolean isGiven() {
    return craters.isPresent();
  }
}
