package org.shadownav.ui.map;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;
import org.shadownav.gis.Bounds;
import org.shadownav.landmarks.LandmarkOrigin;
import org.shadownav.landmarks.extraction.DemCraterSearch;
import org.shadownav.report.figure.Palette;
import org.shadownav.simulation.Scenario;
import org.shadownav.terrain.Relief;
import org.shadownav.ui.model.document.OpenMission;
import org.shadownav.ui.model.map.DrawnLayer;
import org.shadownav.ui.model.map.Layer;

/**
 * The layers that are painted on the ground. Tiles stay good for as long as this stays equal.
 *
 * @param opacities of each layer, from 0 to 1
 * @param values the layers of values that are shown, from the bottom up
 * @param catalogued whether to show the catalogue's craters
 * @param extracted whether to show the craters that the DEM resolves
 * @param logMap the craters of a drive log, to show in place of the site's
 * @param draw whose statistical craters to show, while a run is played
 */
public record GroundLayers(
    OpenMission site,
    Map<Layer, Double> opacities,
    List<DrawnLayer> values,
    PictureLayers pictures,
    boolean catalogued,
    boolean extracted,
    Optional<GroundLayers.LogMap> logMap,
    Optional<GroundLayers.RunCraters> draw) {
  /** Pixels along a tile's side. */
  public static final int TILE = 256;

  static final int NO_DATA = 0x20242b;
  static final int CATALOGUED = 0x00d9a0;
  static final int STATISTICAL = 0xffd23f;

  /** Pixels. Smaller rings would only clutter the map. */
  static final double SMALLEST_RADIUS = 4;

  /** One run's synthetic craters. */
  public record RunCraters(Scenario scenario, int run) {}

  /** The map that came with a drive log. */
  public record LogMap(List<Crater> craters) {}

  /** How a tile lies on the map plane. */
  public interface Placement {
    /** The point at shares of the tile's width and height, from its top left. */
    MapPoint toMap(double across, double down);

    /** The reverse. */
    Point2D toTile(MapPoint point);
  }

  double opacity(Layer layer) {
    return opacities.getOrDefault(layer, 0.0);
  }

  /** For a tile that a frame waits for, since extracting craters from the DEM takes seconds. */
  GroundLayers withoutExtracted() {
    return new GroundLayers(site, opacities, values, pictures, catalogued, false, logMap, draw);
  }

  BufferedImage paint(Placement placement) {
    BufferedImage tile = new BufferedImage(TILE, TILE, BufferedImage.TYPE_INT_RGB);
    MapPoint centre = placement.toMap(0.5, 0.5);
    double spacing = centre.distanceTo(placement.toMap(0.5, 0.5 + 1.0 / TILE));
    int[] pixels = Pixels.of(tile);
    double shading = opacity(Layer.HILLSHADE);
    double draping = opacity(Layer.PICTURES);
    double[] weights =
        values.stream().mapToDouble(layer -> opacity(layer.source().layer())).toArray();
    // The placement is smooth, so it is asked only at every sixteenth pixel.
    int run = 16;
    Surroundings around = new Surroundings(site.ground());
    Bounds bounds = site.terrain().bounds();
    for (int i = 0; i < pixels.length; i += run) {
      double down = (i / TILE + 0.5) / TILE;
      MapPoint from = placement.toMap((i % TILE + 0.5) / TILE, down);
      MapPoint to = placement.toMap((i % TILE + run + 0.5) / TILE, down);
      for (int j = 0; j < run; j++) {
        double x = from.x() + (to.x() - from.x()) * j / run;
        double y = from.y() + (to.y() - from.y()) * j / run;
        Relief relief = Relief.at(site.terrain(), x, y, spacing);
        if (relief.isKnown()) {
          double dark = (1 - relief.shade()) * shading;
          int colour = pictures.over(Palette.mix(0xffffff, 0, dark), x, y, spacing, draping);
          boolean ruledOut = false;
          for (int k = 0; k < weights.length; k++) {
            double value = values.get(k).at(x, y, spacing);
            colour = tinted(colour, values.get(k).ramp().colourOf(value), weights[k], dark);
            ruledOut |= values.get(k).rulesOut(value);
          }
          pixels[i + j] =
              ruledOut && Palette.isOnHatching(i % TILE + j, i / TILE) ? Palette.KEEP_OUT : colour;
        } else {
          pixels[i + j] =
              bounds.contains(x, y) || !Double.isFinite(x + y)
                  ? NO_DATA
                  : around.colour(x, y, spacing);
        }
      }
    }
    if (opacity(Layer.LANDMARKS) > 0) {
      paintCraters(tile, placement, centre, spacing);
    }
    return tile;
  }

  /** A layer's colour keeps some of the ground's shading, so that the relief shows through it. */
  private static int tinted(int ground, int tint, double opacity, double dark) {
    return Palette.mix(
        ground,
        Palette.mix(tint & 0xffffff, 0, Math.max(0, dark - 0.4)),
        opacity * (tint >>> 24) / 255);
  }

  private void paintCraters(
      BufferedImage tile, Placement placement, MapPoint centre, double spacing) {
    double reach = 0.8 * TILE * spacing;
    Graphics2D pen = Pixels.pen(tile);

    BiConsumer<Crater, Integer> ring =
        (crater, colour) -> {
          double radius = crater.diameter() / 2 / spacing;
          if (radius >= SMALLEST_RADIUS
              && (logMap.isPresent()
                  || site.terrain()
                      .bounds()
                      .grow(crater.diameter() / 2)
                      .contains(crater.centre().x(), crater.centre().y()))) {
            Point2D at = placement.toTile(crater.centre());
            pen.setStroke(new BasicStroke(radius < 16 ? 1 : 1.6f));
            pen.setColor(Pixels.colour(colour, opacity(Layer.LANDMARKS)));
            pen.draw(
                new Ellipse2D.Double(
                    at.getX() * TILE - radius, at.getY() * TILE - radius, 2 * radius, 2 * radius));
          }
        };
    logMap
        .map(LogMap::craters)
        .orElseGet(() -> catalogued ? site.ground().catalogue().near(centre, reach) : List.of())
        .forEach(crater -> ring.accept(crater, CATALOGUED));
    if (logMap.isEmpty()) {
      pictures.craters(centre, reach, ring);
    }
    if (extracted && logMap.isEmpty()) {
      // Only those of many pixels, or an overview would wait for a search of the whole DEM.
      site.ground()
          .extraction()
          .near(centre, reach, 12 * spacing, DemCraterSearch.WIDEST_LANDMARK)
          .forEach(crater -> ring.accept(crater, Palette.EXTRACTED));
    }
    draw.filter(shown -> shown.scenario().law().largest() / 2 / spacing >= SMALLEST_RADIUS)
        .ifPresent(
            shown ->
                shown.scenario().world(shown.run()).landmarksNear(centre, reach).stream()
                    .filter(landmark -> landmark.origin() == LandmarkOrigin.STATISTICAL)
                    .flatMap(landmark -> landmark.mapped().stream())
                    .forEach(crater -> ring.accept(crater, STATISTICAL)));
    pen.dispose();
  }
}
