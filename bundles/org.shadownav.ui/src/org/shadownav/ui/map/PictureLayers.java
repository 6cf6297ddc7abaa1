package org.shadownav.ui.map;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.api.Crater;
import org.shadownav.api.FoundCrater;
import org.shadownav.api.MapPoint;
import org.shadownav.imagery.SiteImagery;
import org.shadownav.landmarks.imaged.ImagedMap;
import org.shadownav.report.figure.CraterPicture;
import org.shadownav.report.figure.Palette;
import org.shadownav.ui.model.craters.PictureState;

/** The site's pictures on the ground: their greys and their craters. */
public record PictureLayers(SiteImagery imagery, ImagedMap map) {
  /** Of the craters that a planner added or changed. */
  private static final int EDITED = 0xff8ce6;

  private static final int RIM_POINTS = 48;

  public static PictureLayers of(PictureState state) {
    return new PictureLayers(state.imagery(), state.map());
  }

  /** A colour of the ground with the pictures laid over it. */
  int over(int ground, double x, double y, double spacing, double opacity) {
    double grey = opacity > 0 ? imagery.brightness(x, y, spacing) : Double.NaN;
    return Double.isNaN(grey)
        ? ground
        : Palette.mix(ground, 0x010101 * (int) (255 * grey), opacity);
  }

  /** Gives each crater near a point with its colour. */
  void craters(MapPoint centre, double reach, BiConsumer<Crater, Integer> ring) {
    for (FoundCrater found : map.near(centre, reach)) {
      ring.accept(found.crater(), found.confidence() == 1 ? EDITED : CraterPicture.IMAGED);
    }
  }

  List<Palette.Swatch> craterLegend() {
    return Stream.of(
            new Palette.Swatch(CraterPicture.IMAGED, "Imaged"),
            new Palette.Swatch(EDITED, "Edited"))
        .limit(map.craters().isEmpty() ? 0 : map.edits().added().isEmpty() ? 1 : 2)
        .toList();
  }

  /** The crater that is being edited, with a handle at its centre and one on its rim. */
  static void drawSelected(MapPainter pen, Crater crater) {
    List<MapPoint> rim =
        IntStream.rangeClosed(0, RIM_POINTS)
            .mapToDouble(i -> 2 * Math.PI * i / RIM_POINTS)
            .mapToObj(
                angle ->
                    crater
                        .centre()
                        .plus(
                            crater.diameter() / 2 * Math.cos(angle),
                            crater.diameter() / 2 * Math.sin(angle)))
            .toList();
    pen.cased(pen.path(rim), MapPainter.WHITE, 1.5);
    pen.dot(crater.centre(), MapPainter.WHITE, 2);
    pen.dot(rim.get(0), MapPainter.WHITE, 2.5);
  }
}
