package org.shadownav.layer.standard;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleConsumer;
import org.shadownav.api.ColourRamp;
import org.shadownav.api.FloatImage;
import org.shadownav.api.Grid;
import org.shadownav.api.LayerSite;
import org.shadownav.api.MapLayer;
import org.shadownav.api.Settings;
import org.shadownav.base.Progress;
import org.shadownav.report.figure.Palette;
import org.shadownav.simulation.HostedSite;
import org.shadownav.terrain.Raster;

/**
 * A layer of ours. These also use the parts of a site that the API leaves out, such as its far DEM
 * and its rover.
 */
abstract class StandardLayer implements MapLayer {
  static final int OPAQUE = 0xff000000;

  private final String id;
  private final String label;
  private final String unit;

  StandardLayer(String id, String label, String unit) {
    this.id = id;
    this.label = label;
    this.unit = unit;
  }

  @Override
  public final String id() {
    return id;
  }

  @Override
  public final String label() {
    return label;
  }

  @Override
  public final String unit() {
    return unit;
  }

  abstract DoubleBinaryOperator values(HostedSite site, Grid cells, Progress progress);

  abstract Optional<ColourRamp> colours(HostedSite site);

  @Override
  public final FloatImage read(
      LayerSite site, Grid cells, Settings settings, DoubleConsumer progress) {
    return new FloatImage(
        cells.columns(),
        cells.rows(),
        Raster.sampled(
            cells, cells.cellWidth(), values((HostedSite) site, cells, progress::accept)));
  }

  @Override
  public final Optional<ColourRamp> ramp(LayerSite site, Settings settings) {
    return colours((HostedSite) site);
  }

  /** Classes that end at some values, with one more above the last. */
  static Optional<ColourRamp> classes(List<Double> ends, List<Palette.Swatch> swatches) {
    List<ColourRamp.Stop> stops = new ArrayList<>();
    for (int i = 0; i < swatches.size(); i++) {
      Palette.Swatch swatch = swatches.get(i);
      stops.add(new ColourRamp.Stop(ends.get(Math.max(0, i - 1)), swatch.colour(), swatch.label()));
      stops.add(new ColourRamp.Stop(ends.get(Math.min(i, ends.size() - 1)), swatch.colour(), ""));
    }
    return Optional.of(new ColourRamp(stops));
  }
}
