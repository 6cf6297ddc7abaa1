package org.shadownav.kit;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.shadownav.api.Grid;
import org.shadownav.api.MapLayer;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Settings;
import org.shadownav.api.Window;
import org.shadownav.base.Progress;
import org.shadownav.illumination.HorizonTerrain;
import org.shadownav.landmarks.CraterCatalogue;
import org.shadownav.mission.Demo;
import org.shadownav.mission.Mission;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.plugins.InstalledPlugin;
import org.shadownav.plugins.PluginGuard;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.HostedSite;
import org.shadownav.simulation.LoadedSite;
import org.shadownav.simulation.layers.ComputedLayer;
import org.shadownav.terrain.AnalyticDem;
import org.shadownav.terrain.Terrain;

/** A layer under test, on synthetic rolling ground with a hole in it. */
record LayerUnderTest(InstalledPlugin<MapLayer> plugin, PluginSet installed)
    implements PluginUnderTest {
  private static final Grid GROUND = new Grid(new MapPoint(-9000, -13_000), 10, 10, 48, 48);

  private HostedSite site() {
    Terrain terrain =
        new Terrain(
            new AnalyticDem(
                GROUND,
                (x, y) ->
                    x > -8560 && y > -13_040
                        ? Double.NaN
                        : 4 * Math.sin(x / 40) * Math.cos(y / 55)),
            "synthetic ground");
    Mission mission =
        Demo.craterField().with(SettingGroup.EVALUATION, EvaluationSettings.SENSING.key(), "ideal");
    return HostedSite.of(
        mission,
        new LoadedSite(
            new HorizonTerrain(terrain, Optional.empty()),
            new CraterCatalogue(List.of()),
            LoadedSite.sourceFor(mission.site().dem(), installed)),
        installed);
  }

  private float[] read(Grid cells, Settings settings) {
    HostedSite site = site();
    ComputedLayer.of(plugin, site, settings).caption();
    return PluginGuard.read(plugin, site, cells, settings, Progress.SILENT);
  }

  @Override
  public Object answer(int input, Settings settings) {
    return Arrays.toString(
        read(
            ComputedLayer.cellsOf(GROUND, new Window(12 + input, 12, 10, 8, 1 + input)), settings));
  }

  @Override
  public Map<String, Runnable> oddCalls() {
    Map<String, Runnable> calls = new TreeMap<>();
    Map.of(
            "one cell",
            new Window(20, 20, 1, 1, 1),
            "cells at the DEM's edge",
            new Window(0, 0, 3, 48, 1),
            "unknown heights",
            new Window(45, 0, 3, 3, 1))
        .forEach(
            (name, window) ->
                calls.put(
                    name,
                    () ->
                        read(
                            ComputedLayer.cellsOf(GROUND, window), CommonChecks.defaults(plugin))));
    return calls;
  }

  @Override
  public void requireSense() {
    float[] values = read(GROUND, CommonChecks.defaults(plugin));
    ConformanceCheck.require(
        IntStream.range(0, values.length).anyMatch(i -> !Float.isNaN(values[i])),
        "all of its values are unknown on ordinary ground");
  }
}
