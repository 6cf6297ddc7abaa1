package org.shadownav.application;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.shadownav.api.Projection;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.base.text.Text;
import org.shadownav.gis.Bounds;
import org.shadownav.planning.Localizability;
import org.shadownav.report.GeoTiffFile;
import org.shadownav.simulation.Scenario;
import org.shadownav.terrain.Raster;

/**
 * How well a rover could localize around each point of a site, with a mission's aids.
 *
 * @param errors metres; NaN on unknown ground
 * @param limit the mission's error limit
 * @param basis what it rests on, in a sentence
 */
public record LocalizabilityMap(Raster errors, Projection projection, double limit, String basis) {
  /** Of a part of a site. */
  public static LocalizabilityMap of(OpenSite site, Bounds part, TaskMonitor monitor) {
    Scenario scenario = site.scenario(monitor);
    return new LocalizabilityMap(
        monitor.run("Mapping landmarks", progress -> Localizability.of(scenario, part, progress)),
        scenario.terrain().projection(),
        scenario.limit(),
        Localizability.basis(scenario));
  }

  private double most() {
    return Localizability.MOST * limit;
  }

  /** The share of the known cells whose error is within the limit. */
  public double withinLimit() {
    return IntStream.range(0, errors.size())
        .filter(cell -> !Float.isNaN(errors.get(cell)))
        .map(cell -> errors.get(cell) <= limit ? 1 : 0)
        .average()
        .orElse(0);
  }

  /** Writes a GeoTIFF, whose description says what it holds and rests on. */
  public void write(Path file, List<Path> inputs) {
    String description =
        "Position error in metres (95% bound) that a rover can expect here, up to "
            + Text.plain(most())
            + " m. "
            + basis;
    OutputFiles.replace(file, GeoTiffFile.of(errors, projection, false, description), inputs);
  }
}
