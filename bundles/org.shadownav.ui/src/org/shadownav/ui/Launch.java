package org.shadownav.ui;

import java.nio.file.Path;
import java.util.Optional;
import org.shadownav.plugins.PluginHost;
import org.shadownav.ui.map.MapRenderer;

/**
 * What the window is started with. The workbench makes our life cycle by injection, which reaches
 * this as a service.
 *
 * @param folder where the user's preferences, log and unsaved work are kept
 */
public record Launch(
    PluginHost host,
    MapRenderer renderer,
    Optional<Path> mission,
    Optional<WindowBenchmark> benchmark,
    Path folder) {}
