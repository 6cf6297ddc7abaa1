package org.shadownav.ui.map;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.shadownav.base.text.Text;
import org.shadownav.report.figure.Palette;
import org.shadownav.report.figure.Ticks;
import org.shadownav.ui.model.document.OpenMission;
import org.shadownav.ui.model.map.Layer;

/** What is drawn over the edges of the map: the scale bar, true north, the legends and a hint. */
final class MapDecorations {
  private static final double MARGIN = 8;
  private static final double LINE = 14;

  private final MapPainter pen;
  private final MapScene scene;

  private record Legend(String title, List<Palette.Swatch> swatches) {}

  MapDecorations(MapPainter pen, MapScene scene) {
    this.pen = pen;
    this.scene = scene;
  }

  void draw() {
    scaleBar();
    north();
    legends();
    double y = MARGIN + 12;
    if (scene.terrain().isSynthetic()) {
      pen.label("Synthetic terrain", MARGIN + 4, y);
      y += 20;
    }
    if (!scene.hint().isEmpty()) {
      pen.label(scene.hint(), MARGIN + 4, y);
    }
  }

  private void scaleBar() {
    double ground =
        scene.camera().scale() / scene.terrain().projection().scaleAt(scene.camera().centre());
    double metres = Ticks.below(130 * ground);
    String text = Ticks.length(metres) + (scene.camera().tilt() > 1 ? " at the centre" : "");
    double y = pen.height() - MARGIN - 8;
    pen.plate(MARGIN, y - 11, metres / ground + pen.widthOf(text) + 20, 19);
    Path2D bar = new Path2D.Double();
    bar.moveTo(MARGIN + 7, y - 5);
    bar.lineTo(MARGIN + 7, y + 2);
    bar.lineTo(MARGIN + 7 + metres / ground, y + 2);
    bar.lineTo(MARGIN + 7 + metres / ground, y - 5);
    pen.stroke(bar, MapPainter.WHITE, 1.5);
    pen.text(text, MARGIN + 14 + metres / ground, y + 3);
  }

  /** True north at the middle of the picture; near a pole it is another way at the edges. */
  private void north() {
    double angle =
        Math.toRadians(scene.terrain().northAt(scene.camera().centre()) - scene.camera().heading());
    Point2D centre = new Point2D.Double(pen.width() - MARGIN - 22, MARGIN + 22);
    pen.fill(MapPainter.circle(centre, 22), MapPainter.INK, 0.75);
    Path2D tip = new Path2D.Double();
    tip.moveTo(0, -20);
    tip.lineTo(5.5, -9);
    tip.lineTo(-5.5, -9);
    tip.transform(
        AffineTransform.getRotateInstance(
            Math.atan2(
                Math.sin(angle),
                Math.cos(angle) * Math.cos(Math.toRadians(scene.camera().tilt())))));
    tip.transform(AffineTransform.getTranslateInstance(centre.getX(), centre.getY()));
    pen.fill(tip, MapPainter.WHITE, 1);
    pen.text("N", centre.getX() - pen.widthOf("N") / 2, centre.getY() + 4);
  }

  /** In columns from the bottom right. */
  private void legends() {
    double right = pen.width() - MARGIN;
    double bottom = pen.height() - MARGIN;
    List<Legend> legends = groundLegends();
    legends.addAll(markLegends());
    double width =
        12
            + legends.stream()
                .flatMapToDouble(
                    legend ->
                        DoubleStream.concat(
                            DoubleStream.of(pen.widthOf(legend.title())),
                            legend.swatches().stream()
                                .mapToDouble(swatch -> 18 + pen.widthOf(swatch.label()))))
                .max()
                .orElse(0);
    for (Legend legend : legends) {
      double height = LINE * (legend.swatches().size() + 1) + 6;
      if (bottom - height < 58) {
        right -= width + 3;
        bottom = pen.height() - MARGIN;
      }
      double y = bottom - height + LINE;
      pen.plate(right - width, bottom - height, width, height);
      pen.text(legend.title(), right - width + 6, y);
      for (Palette.Swatch swatch : legend.swatches()) {
        y += LINE;
        pen.fill(new Rectangle2D.Double(right - width + 6, y - 9, 13, 10), swatch.colour(), 1);
        pen.text(swatch.label(), right - width + 24, y);
      }
      bottom -= height + 3;
    }
  }

  private List<Legend> groundLegends() {
    GroundLayers imagery = scene.imagery();
    List<Legend> legends = new ArrayList<>();
    if (imagery.opacity(Layer.ELEVATION) > 0) {
      int last = 4;
      OpenMission site = imagery.site();
      legends.add(
          new Legend(
              "Height",
              IntStream.rangeClosed(0, last)
                  .mapToObj(
                      i ->
                          new Palette.Swatch(
                              Palette.viridis(1 - (double) i / last),
                              Text.format(
                                  "%.0f m",
                                  site.highest() - (site.highest() - site.lowest()) * i / last)))
                  .toList()));
    }
    if (imagery.opacity(Layer.SLOPE) > 0) {
      legends.add(
          new Legend(
              "Slope",
              IntStream.range(0, GroundLayers.SLOPES.size())
                  .mapToObj(
                      i ->
                          new Palette.Swatch(
                              GroundLayers.SLOPES.get(i),
                              "> "
                                  + Text.plain(
                                      GroundLayers.SLOPE_SHARES.get(i) * imagery.slopeLimit(), 1)
                                  + "°"
                                  + (GroundLayers.SLOPE_SHARES.get(i) == 1 ? ", the limit" : "")))
                  .toList()));
    }
    imagery
        .rasters()
        .keySet()
        .forEach(
            layer ->
                legends.add(new Legend(layer.label(), LayerColours.legend(layer, scene.limit()))));
    return legends;
  }

  private List<Legend> markLegends() {
    GroundLayers imagery = scene.imagery();
    List<Legend> legends = new ArrayList<>();
    List<Palette.Swatch> craters = new ArrayList<>();
    if (imagery.logMap().isPresent()) {
      craters.add(new Palette.Swatch(GroundLayers.CATALOGUED, "The log's map"));
    } else if (!imagery.site().ground().catalogue().craters().isEmpty()) {
      craters.add(new Palette.Swatch(GroundLayers.CATALOGUED, "Catalogued"));
    }
    if (imagery.extracted() && imagery.logMap().isEmpty()) {
      craters.add(new Palette.Swatch(Palette.EXTRACTED, "Extracted"));
    }
    imagery
        .draw()
        .ifPresent(
            draw ->
                craters.add(
                    new Palette.Swatch(GroundLayers.STATISTICAL, "Synthetic, run " + draw.run())));
    if (imagery.opacity(Layer.LANDMARKS) > 0 && !craters.isEmpty()) {
      legends.add(new Legend("Landmarks", craters));
    }
    if (imagery.opacity(Layer.ROUTES) > 0
        && scene.results().stream().anyMatch(Optional::isPresent)) {
      List<Palette.Swatch> errors = new ArrayList<>(Palette.errorLegend(scene.limit()));
      errors.add(new Palette.Swatch(RouteOverlay.LOSS, "✕ run lost"));
      legends.add(new Legend("95% error", errors));
    }
    scene
        .recording()
        .ifPresent(
            recording ->
                legends.add(new Legend(recording.title(), RoverOverlay.legend(recording))));
    return legends;
  }
}
