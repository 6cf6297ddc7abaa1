package org.shadownav.simulation;

import java.time.Instant;
import org.shadownav.api.FloatImage;
import org.shadownav.api.Grid;
import org.shadownav.api.LayerSite;
import org.shadownav.api.MapLayer;
import org.shadownav.api.MapRaster;
import org.shadownav.api.Projection;
import org.shadownav.mission.Mission;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.plugins.InstalledPlugin;
import org.shadownav.plugins.PluginSet;
import org.shadownav.power.PowerAnalysis;
import org.shadownav.simulation.layers.ComputedLayer;
import org.shadownav.terrain.Raster;
import org.shadownav.terrain.Terrain;

/** A mission's ground as a layer is given it. */
public record HostedSite(Mission mission, LoadedSite ground, PluginSet plugins, Instant time)
    implements LayerSite {
  /** At the start of the mission's first route. */
  public static HostedSite of(Mission mission, LoadedSite ground, PluginSet plugins) {
    return new HostedSite(
        mission,
        ground,
        plugins,
        mission.routes().stream()
            .findFirst()
            .flatMap(route -> route.schedule().start())
            .orElse(PowerAnalysis.FIRST_START));
  }

  @Override
  public Projection projection() {
    return ground.terrain().projection();
  }

  @Override
  public MapRaster heights() {
    return new Heights(ground.terrain());
  }

  /** A plug-in's layer here, with the mission's settings for it. */
  public ComputedLayer compute(InstalledPlugin<MapLayer> plugin) {
    return ComputedLayer.of(plugin, this, mission.get(SettingGroup.of(plugin.kind(), plugin)));
  }

  private record Heights(Terrain terrain) implements MapRaster {
    @Override
    public Grid grid() {
      return terrain.grid();
    }

    @Override
    public double resolution() {
      return terrain.content().metres();
    }

    @Override
    public FloatImage read(Grid cells) {
      return new FloatImage(
          cells.columns(),
          cells.rows(),
          Raster.sampled(
              cells, cells.cellWidth(), (x, y) -> terrain.overview(x, y, cells.cellWidth())));
    }
  }
}
