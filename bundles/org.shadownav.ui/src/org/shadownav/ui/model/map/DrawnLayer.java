package org.shadownav.ui.model.map;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.api.ColourRamp;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.base.InputException;
import org.shadownav.base.Progress;
import org.shadownav.base.text.Text;
import org.shadownav.mission.layers.ColourScheme;
import org.shadownav.mission.layers.Requirement;
import org.shadownav.mission.layers.SiteLayer;
import org.shadownav.report.figure.Palette;
import org.shadownav.simulation.HostedSite;
import org.shadownav.simulation.layers.ComputedLayer;
import org.shadownav.simulation.layers.LayerValues;
import org.shadownav.terrain.Raster;

/**
 * A layer of values that is ready to be drawn.
 *
 * @param part of a slow layer: its values where the camera looks
 */
public record DrawnLayer(
    ValueLayer source, LayerValues values, Optional<Raster> part, ColourRamp ramp, String caption) {
  /** Opens it. A slow one is computed on some cells. */
  static DrawnLayer of(ValueLayer source, HostedSite site, Grid cells, Progress progress) {
    SiteLayer definition = source.definition();
    LayerValues values = site.ground().layers().open(definition, site, progress).values();
    Optional<Raster> part =
        values.computed().filter(DrawnLayer::isByPart).map(layer -> layer.over(cells, progress));
    // This also finds a plug-in that fails, before the map asks it for every tile.
    double[] sample =
        part.map(
                raster ->
                    IntStream.range(0, raster.size())
                        .mapToDouble(raster::get)
                        .filter(Double::isFinite)
                        .sorted()
                        .toArray())
            .orElseGet(values::sample);
    List<Double> range =
        definition.range().isEmpty() ? LayerValues.rangeOf(sample) : definition.range();
    // The legend needs only a twentieth of the range.
    int decimals = (int) Math.max(0, Math.ceil(1.3 - Math.log10(range.get(1) - range.get(0))));
    ColourRamp ramp =
        values
            .computed()
            .flatMap(ComputedLayer::ramp)
            .filter(own -> definition.colours().isEmpty() && definition.range().isEmpty())
            .orElseGet(
                () ->
                    definition
                        .colours()
                        .orElse(ColourScheme.VIRIDIS)
                        .between(
                            range.get(0),
                            range.get(1),
                            value -> values.text(Text.round(value, decimals))));
    return new DrawnLayer(
        source,
        values,
        part,
        ramp,
        values.computed().map(layer -> site.compute(layer.plugin()).caption()).orElse(""));
  }

  private static boolean isByPart(ComputedLayer layer) {
    return layer.isSlow() || layer.changesWithTime();
  }

  boolean changesWithTime() {
    return values.computed().filter(ComputedLayer::changesWithTime).isPresent();
  }

  /**
   * For a picture whose pixels are so many metres apart. A source that fails is unknown there, and
   * its plug-in's state says why.
   */
  public double at(double x, double y, double spacing) {
    try {
      return part.isPresent() ? part.get().smoothAt(x, y) : values.shownAt(x, y, spacing);
    } catch (InputException e) {
      return Double.NaN;
    }
  }

  /** As "temperature 87.5". A file gives the very value of its cell. */
  public String describe(MapPoint point, double spacing) {
    return source.layer().label()
        + " "
        + values.text(at(point.x(), point.y(), source.definition().isFile() ? 0 : spacing));
  }

  /** Whether a value of its must be kept out of. */
  public boolean rulesOut(double value) {
    return source.definition().rulesOut(value);
  }

  public List<Palette.Swatch> legend() {
    return Stream.concat(
            ramp.stops().stream()
                .filter(stop -> !stop.label().isEmpty())
                .map(stop -> new Palette.Swatch(stop.argb() & 0xffffff, stop.label())),
            source.definition().requirements().stream()
                .map(Requirement::toString)
                .reduce((some, more) -> some + " and " + more)
                .map(all -> new Palette.Swatch(Palette.KEEP_OUT, "hatched: not " + all))
                .stream())
        .toList();
  }
}
