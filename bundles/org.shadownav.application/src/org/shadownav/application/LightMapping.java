package org.shadownav.application;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.shadownav.api.Projection;
import org.shadownav.api.Window;
import org.shadownav.base.Progress;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.base.text.Text;
import org.shadownav.base.text.Times;
import org.shadownav.gis.Bounds;
import org.shadownav.illumination.HorizonSweep;
import org.shadownav.illumination.LightMaps;
import org.shadownav.illumination.TimeSpan;
import org.shadownav.report.GeoTiffFile;
import org.shadownav.report.figure.LightPicture;
import org.shadownav.simulation.LoadedSite;
import org.shadownav.terrain.Raster;
import org.shadownav.terrain.Terrain;

/** Maps sunlight, shadow and the Earth's visibility over a part of a site. */
public final class LightMapping {
  /** Metres. All cells share the sky of the DEM's middle, which is wrong by 0.2° this far away. */
  private static final double WIDEST = 450_000;

  private final LoadedSite ground;
  private final Window window;
  private final HorizonSweep sweep;

  /** A part with more than {@code mostCells} is mapped on a coarser grid. */
  public LightMapping(LoadedSite ground, Bounds part, double mostCells) {
    this.ground = ground;
    window = HorizonSweep.covering(ground.terrain().grid(), part, mostCells);
    sweep = new HorizonSweep(ground.landscape(), window);
  }

  /** The maps for an observer at {@code eye} metres above the ground. */
  public LightMaps maps(TimeSpan span, double eye, TaskMonitor monitor) {
    return monitor.run("Finding horizons", progress -> maps(span, eye, progress));
  }

  /** The same, within other work. */
  public LightMaps maps(TimeSpan span, double eye, Progress progress) {
    return LightMaps.cached(sweep, span, eye, progress);
  }

  public Raster sunAt(Instant time) {
    return sweep.sunAt(time);
  }

  /** Writes the maps into a folder, as GeoTIFFs and as one picture. */
  public void write(LightMaps maps, String subject, Path out, List<Path> inputs) {
    Terrain terrain = ground.terrain();
    Projection projection = terrain.projection();
    try (OutputFiles files = new OutputFiles(inputs)) {
      files.add(out.resolve("psr.tif"), GeoTiffFile.of(maps.psr(), projection, true));
      files.add(out.resolve("sunlit.tif"), GeoTiffFile.of(maps.sunlit(), projection, false));
      files.add(out.resolve("earth.tif"), GeoTiffFile.of(maps.earth(), projection, false));
      files.add(out.resolve("night.tif"), GeoTiffFile.of(maps.night(), projection, false));
      files.add(out.resolve("illumination.png"), LightPicture.of(terrain, maps, subject));
      files.commit();
    }
  }

  /** Says what the maps of a time span and an observer's height show. */
  public String caption(TimeSpan span, double eye) {
    return (ground.terrain().isSynthetic() ? "Synthetic terrain. " : "")
        + (eye == 0 ? "Light on the ground" : "Light " + Text.plain(eye) + " m above the ground")
        + (span.equals(TimeSpan.CYCLE)
            ? ", over the 18.6-year cycle."
            : ", from " + Times.text(span.start()) + " to " + Times.text(span.end()) + ".");
  }

  /** What limits the accuracy of maps of a whole DEM. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(ground.landscape().warning().stream().toList());
    if (window.step() > 1) {
      warnings.add(
          "the DEM has over 25 million cells, so the maps' cells are "
              + window.step()
              + " times as wide as its own");
    }
    Bounds bounds = ground.terrain().bounds();
    if (Math.max(bounds.width(), bounds.height()) / 2 > WIDEST) {
      warnings.add("more than 450 km from the DEM's middle, horizons are off by over 0.2°");
    }
    return warnings;
  }
}
