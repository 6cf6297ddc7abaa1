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
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;
import org.shadownav.gis.Bounds;
import org.shadownav.landmarks.LandmarkOrigin;
import org.shadownav.landmarks.extraction.DemCraterSearch;
import org.shadownav.report.figure.Palette;
import org.shadownav.simulation.Scenario;
import org.shadownav.terrain.Raster;
import org.shadownav.terrain.Relief;
import org.shadownav.ui.model.document.OpenMission;
import org.shadownav.ui.model.map.Layer;

/**
 * The layers that are painted on the ground. Tiles stay good for as long as this stays equal.
 *
 * @param opacities of each layer, from 0 to 1
 * @param rasters of the computed layers that are shown
 * @param catalogued whether to show the catalogue's craters
 * @param extracted whether to show the craters that the DEM resolves
 * @param logMap the craters of a drive log, to show in place of the site's
 * @param draw whose statistical craters to show, while a run is played
 */
public record GroundLayers(
    OpenMission site,
    Map<Layer, Double> opacities,
    Map<Layer, Raster> rasters,
    PictureLayers pictures,
    double errorLimit,
    double slopeLimit,
    boolean catalogued,
    boolean extracted,
    Optional<GroundLayers.LogMap> logMap,
    Optional<GroundLayers.RunCraters> draw) {
  /** Pixels along a tile's side. */
  public static final int TILE = 256;

  static final int NO_DATA = 0x20242b;
  static final int CATALOGUED = 0x00d9a0;
  static final int STATISTICAL = 0xffd23f;

  /** Slopes over these shares of the limit get ever deeper colours. */
  static final List<Double> SLOPE_SHARES = List.of(0.5, 0.75, 1.0);

  static final List<Integer> SLOPES = List.of(0xc9b8e8, 0x9672d0, 0x7a0fb0);

  private static final double SMALLEST_RADIUS = 1.2;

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
    return new GroundLayers(
        site,
        opacities,
        rasters,
        pictures,
        errorLimit,
        slopeLimit,
        catalogued,
        false,
        logMap,
        draw);
  }

  BufferedImage paint(Placement placement) {
    BufferedImage tile = new BufferedImage(TILE, TILE, BufferedImage.TYPE_INT_RGB);
    MapPoint centre = placement.toMap(0.5, 0.5);
    double spacing = centre.distanceTo(placement.toMap(0.5, 0.5 + 1.0 / TILE));
    int[] pixels = Pixels.of(tile);
    double[] steep =
        SLOPE_SHARES.stream()
            .mapToDouble(share -> Math.tan(Math.toRadians(share * slopeLimit)))
            .toArray();
    double[] weights =
        Stream.of(Layer.HILLSHADE, Layer.ELEVATION, Layer.SLOPE, Layer.PICTURES, Layer.COVERAGE)
            .mapToDouble(this::opacity)
            .toArray();
    List<Map.Entry<Layer, Raster>> tints = List.copyOf(rasters.entrySet());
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
          pixels[i + j] =
              tinted(
                  colour(
                      relief,
                      steep,
                      weights,
                      ground -> pictures.over(ground, x, y, spacing, weights[3], weights[4])),
                  tints,
                  x,
                  y);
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

  private int tinted(int ground, List<Map.Entry<Layer, Raster>> tints, double x, double y) {
    int colour = ground;
    for (Map.Entry<Layer, Raster> tint : tints) {
      colour =
          LayerColours.over(
              colour,
              tint.getKey(),
              tint.getValue().smoothAt(x, y),
              opacity(tint.getKey()),
              errorLimit);
    }
    return colour;
  }

  private int colour(Relief relief, double[] steep, double[] weights, IntUnaryOperator draped) {
    int colour = 0xffffff;
    if (weights[1] > 0) {
      colour =
          Palette.mix(
              colour,
              Palette.viridis((relief.height() - site.lowest()) / (site.highest() - site.lowest())),
              weights[1]);
    }
    int slopeClass = -1;
    while (slopeClass + 1 < steep.length && relief.gradient() > steep[slopeClass + 1]) {
      slopeClass++;
    }
    colour = draped.applyAsInt(Palette.mix(colour, 0, (1 - relief.shade()) * weights[0]));
    return slopeClass < 0
        ? colour
        : Palette.mix(colour, SLOPES.get(slopeClass), weights[2] * (slopeClass + 2) / 4);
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
            pen.setStroke(new BasicStroke(radius < 8 ? 1.2f : 2));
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
      pictures.craters(centre, reach, spacing, ring);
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
