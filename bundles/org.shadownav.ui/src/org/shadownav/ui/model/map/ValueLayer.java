package org.shadownav.ui.model.map;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.shadownav.mission.Mission;
import org.shadownav.mission.layers.SiteLayer;
import org.shadownav.plugins.PluginSet;

/**
 * A layer of values that the map can show: one that the mission names, or an installed plug-in.
 *
 * @param definition for a plug-in that the mission does not name, as it would if it did
 */
public record ValueLayer(Layer layer, SiteLayer definition, boolean inMission) {
  /** From the bottom up. */
  static List<ValueLayer> allOf(Mission mission, PluginSet plugins) {
    return Stream.concat(
            plugins.layers().stream()
                .sorted(Comparator.comparing(plugin -> !plugin.id().equals("elevation")))
                .map(
                    plugin ->
                        new ValueLayer(
                            Layer.computed(plugin.id(), plugin.label()),
                            new SiteLayer(
                                SiteLayer.nameFrom(plugin.label(), mission.site()::layer),
                                plugin.id(),
                                false),
                            false)),
            mission.site().layers().stream().map(own -> new ValueLayer(Layer.of(own), own, true)))
        .toList();
  }
}
