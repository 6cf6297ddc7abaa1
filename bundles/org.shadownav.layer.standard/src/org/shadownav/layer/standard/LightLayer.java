package org.shadownav.layer.standard;

import java.lang.ref.WeakReference;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.shadownav.api.ColourRamp;
import org.shadownav.api.Grid;
import org.shadownav.application.LightMapping;
import org.shadownav.base.Progress;
import org.shadownav.base.text.Text;
import org.shadownav.gis.Bounds;
import org.shadownav.illumination.HorizonTerrain;
import org.shadownav.illumination.LightMaps;
import org.shadownav.illumination.TimeSpan;
import org.shadownav.mission.layers.ColourScheme;
import org.shadownav.simulation.HostedSite;
import org.shadownav.terrain.Raster;

/** A layer that needs the horizon of each cell. */
abstract class LightLayer extends StandardLayer {
  /** The last mapping, which serves again for the next time and for the other layers of light. */
  private static WeakReference<@Nullable Mapped> last = new WeakReference<>(null);

  private record Mapped(HorizonTerrain landscape, Grid cells, LightMapping light) {}

  LightLayer(String id, String label, String unit) {
    super(id, label, unit);
  }

  @Override
  public final boolean isSlow() {
    return true;
  }

  static synchronized LightMapping light(HostedSite site, Grid cells) {
    Mapped kept = last.get();
    if (kept == null
        || kept.landscape() != site.ground().landscape()
        || !kept.cells().equals(cells)) {
      kept =
          new Mapped(
              site.ground().landscape(),
              cells,
              new LightMapping(
                  site.ground(), Bounds.of(cells), (cells.columns() + 2.0) * (cells.rows() + 2)));
      last = new WeakReference<>(kept);
    }
    return kept.light();
  }

  /**
   * Those of the 18.6-year cycle. One is made at a time, so that the next layer finds it in the
   * cache.
   */
  static synchronized LightMaps maps(HostedSite site, Grid cells, Progress progress) {
    return light(site, cells).maps(TimeSpan.CYCLE, 0, progress);
  }

  /** Shares from 0 to 1, as percentages. */
  static DoubleBinaryOperator percent(Raster shares) {
    return (x, y) -> 100 * shares.at(x, y);
  }

  @Override
  Optional<ColourRamp> colours(HostedSite site) {
    return Optional.of(ColourScheme.VIRIDIS.between(0, 100, value -> Text.percent(value / 100)));
  }
}
