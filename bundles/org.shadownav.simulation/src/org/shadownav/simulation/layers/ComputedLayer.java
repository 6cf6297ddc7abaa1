package org.shadownav.simulation.layers;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.shadownav.api.ColourRamp;
import org.shadownav.api.ElevationModel;
import org.shadownav.api.Grid;
import org.shadownav.api.LayerSite;
import org.shadownav.api.MapLayer;
import org.shadownav.api.Projection;
import org.shadownav.api.Settings;
import org.shadownav.api.Window;
import org.shadownav.base.Progress;
import org.shadownav.plugins.InstalledPlugin;
import org.shadownav.plugins.PluginGuard;
import org.shadownav.terrain.Raster;
import org.shadownav.terrain.Terrain;

/** A plug-in's layer on one site, with what it says of itself, which is asked once. */
public record ComputedLayer(
    InstalledPlugin<MapLayer> plugin,
    LayerSite site,
    Settings settings,
    String unit,
    Optional<ColourRamp> ramp,
    boolean isSlow,
    boolean changesWithTime) {
  /** Cells along the side of the blocks in which a slow one is computed. */
  private static final int BLOCK = 1024;

  public static ComputedLayer of(
      InstalledPlugin<MapLayer> plugin, LayerSite site, Settings settings) {
    MapLayer layer = plugin.plugin();
    return PluginGuard.call(
        plugin,
        () ->
            new ComputedLayer(
                plugin,
                site,
                settings,
                InstalledPlugin.given(layer.unit(), "unit"),
                InstalledPlugin.given(layer.ramp(site, settings), "ramp"),
                layer.isSlow(),
                layer.changesWithTime()));
  }

  public Raster over(Grid cells, Progress progress) {
    return new Raster(cells, PluginGuard.read(plugin, site, cells, settings, progress));
  }

  public String caption() {
    return PluginGuard.call(
        plugin, () -> InstalledPlugin.given(plugin.plugin().caption(site), "caption"));
  }

  /** Its values on the DEM's cells, computed as they are read. */
  Terrain cells() {
    return new Terrain(new Cells(), plugin.toString());
  }

  private final class Cells implements ElevationModel {
    private final Map<Window, Raster> blocks = new ConcurrentHashMap<>();

    @Override
    public Grid grid() {
      return site.heights().grid();
    }

    @Override
    public Projection projection() {
      return site.projection();
    }

    @Override
    public float[] read(Window window) {
      Grid cells = cellsOf(grid(), window);
      if (!isSlow) {
        return PluginGuard.read(plugin, site, cells, settings, Progress.SILENT);
      }
      float[] values = new float[window.columns() * window.rows()];
      for (int i = 0; i < values.length; i++) {
        int column = window.column() + i % window.columns() * window.step();
        int row = window.row() + i / window.columns() * window.step();
        Raster block = blockAt(column - column % BLOCK, row - row % BLOCK);
        values[i] = block.get(row % BLOCK * block.grid().columns() + column % BLOCK);
      }
      return values;
    }

    private Raster blockAt(int column, int row) {
      return blocks.computeIfAbsent(
          new Window(
              column,
              row,
              Math.min(BLOCK, grid().columns() - column),
              Math.min(BLOCK, grid().rows() - row),
              1),
          block -> over(cellsOf(grid(), block), Progress.SILENT));
    }
  }

  /** The cells around the centres that a window of a grid has. */
  public static Grid cellsOf(Grid grid, Window window) {
    double width = window.step() * grid.cellWidth();
    double height = window.step() * grid.cellHeight();
    return new Grid(
        grid.centreOf(window.column(), window.row()).plus(-width / 2, height / 2),
        width,
        height,
        window.columns(),
        window.rows());
  }
}
