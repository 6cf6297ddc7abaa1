package org.shadownav.ui.map;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.shadownav.report.figure.Palette;
import org.shadownav.report.figure.Ticks;
import org.shadownav.ui.model.map.Layer;

/** What is drawn over the edges of the map: the scale bar, true north, the legends and a hint. */
final class MapDecorations {
  private static final double MARGIN = 8;
  private static final double LINE = 15;
  private static final double SWATCH = 17;
  private static final double SCALE_BAR_WIDTH = 280;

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
    pen.setOpacity(scene.imagery().opacity(Layer.LEGENDS));
    if (scene.imagery().opacity(Layer.LEGENDS) > 0 && !scene.showsSiteAsPoint()) {
      legends();
    }
    pen.setOpacity(1);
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

  /** One line for each, upwards from the bottom right corner, and clear of the scale bar. */
  private void legends() {
    List<Legend> legends = new ArrayList<>();
    scene
        .imagery()
        .values()
        .forEach(layer -> legends.add(new Legend(layer.source().layer().label(), layer.legend())));
    legends.addAll(markLegends());
    double bottom = pen.height() - MARGIN;
    for (Legend legend : legends) {
      double width =
          10
              + pen.widthOf(legend.title())
              + legend.swatches().stream()
                  .mapToDouble(swatch -> SWATCH + pen.widthOf(swatch.label()))
                  .sum();
      double x = pen.width() - MARGIN - width;
      if (x < SCALE_BAR_WIDTH) {
        bottom = Math.min(bottom, pen.height() - MARGIN - 21);
      }
      pen.plate(x, bottom - LINE, width, LINE);
      pen.text(legend.title(), x + 5, bottom - 4);
      x += 5 + pen.widthOf(legend.title());
      for (Palette.Swatch swatch : legend.swatches()) {
        pen.fill(new Rectangle2D.Double(x + 6, bottom - 12, 8, 9), swatch.colour(), 1);
        pen.text(swatch.label(), x + SWATCH, bottom - 4);
        x += SWATCH + pen.widthOf(swatch.label());
      }
      bottom -= LINE + 1;
    }
  }

  private List<Legend> markLegends() {
    GroundLayers imagery = scene.imagery();
    List<Legend> legends = new ArrayList<>();
    List<Palette.Swatch> craters = new ArrayList<>();
    if (imagery.logMap().isPresent()) {
      craters.add(new Palette.Swatch(GroundLayers.CATALOGUED, "The log's map"));
    } else if (imagery.catalogued() && !imagery.site().ground().catalogue().craters().isEmpty()) {
      craters.add(new Palette.Swatch(GroundLayers.CATALOGUED, "Catalogued"));
    }
    craters.addAll(imagery.pictures().craterLegend());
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
    int selected = scene.selected();
    if (imagery.opacity(Layer.ROUTES) > 0
        && selected >= 0
        && scene.results().get(selected).isPresent()) {
      legends.add(new Legend("95% error", Palette.errorLegend(scene.limit())));
      if (scene.recording().isEmpty()
          && scene.showsDetail()
          && !scene.results().get(selected).orElseThrow().mainStretches().isEmpty()) {
        legends.add(new Legend("Bars: weak stretch.  ✕: runs lost.  ◆: hazard met.", List.of()));
      }
    }
    scene
        .recording()
        .ifPresent(
            recording ->
                legends.add(new Legend(recording.title(), RoverOverlay.legend(recording))));
    scene
        .recording()
        .map(recording -> ReliefOverlay.legend(recording, scene.frame()))
        .filter(swatches -> !swatches.isEmpty())
        .ifPresent(swatches -> legends.add(new Legend("Relief", swatches)));
    return legends;
  }
}
