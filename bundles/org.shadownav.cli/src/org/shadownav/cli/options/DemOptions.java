package org.shadownav.cli.options;

import java.util.Optional;
import org.shadownav.base.InputException;
import org.shadownav.base.text.Text;
import org.shadownav.mission.Site;
import picocli.CommandLine.Option;

/** The options that say which ground is made of a DEM. */
public final class DemOptions {
  @Option(
      names = "--coarse",
      paramLabel = "FILE",
      order = 4,
      description = "A coarser DEM for the ground around the first, and in its holes.")
  private Optional<String> coarse = Optional.empty();

  @Option(
      names = "--centre",
      paramLabel = "LAT,LON",
      order = 4,
      description =
          "Where to work on a DEM of much of the Moon (default: at the route, or the south pole).")
  private Optional<String> centre = Optional.empty();

  /** A site with whatever was given in place of its own. */
  public Site applyTo(Site site) {
    return site.withCoarse(coarse.or(site::coarse))
        .withCentre(
            centre
                .map(text -> InputException.at("--centre", () -> Text.parsePlace(text)))
                .or(site::centre));
  }
}
