package org.shadownav.ui.map;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.api.Crater;
import org.shadownav.api.FoundCrater;
import org.shadownav.api.MapPoint;
import org.shadownav.base.text.Text;
import org.shadownav.imagery.SiteImagery;
import org.shadownav.landmarks.imaged.ImagedMap;
import org.shadownav.report.figure.CraterPicture;
import org.shadownav.report.figure.Palette;
import org.shadownav.ui.model.craters.PictureState;

/** The site's pictures on the ground: their greys, where they are blind, and their craters. */
public record PictureLayers(SiteImagery imagery, ImagedMap map) {
  /** Of the craters that a planner added or changed. */
  private static final int EDITED = 0xff8ce6;

  /** The upper ends of the classes of smallest visible crater, in metres, and their colours. */
  private static final double[] SIZES = {5, 10, 20};

  private static final int[] COLOURS = {0x2c7bb6, 0xabd9e9, 0xffffbf, 0xfdae61};

  /** Pixels. Rings around smaller craters would hide the picture. */
  private static final double SMALLEST_SHOWN = 6;

  private static final int RIM_POINTS = 48;

  public static PictureLayers of(PictureState state) {
    return new PictureLayers(state.imagery(), state.map());
  }

  /** A colour of the ground with the pictures, and then their coverage, laid over it. */
  int over(int ground, double x, double y, double spacing, double pictures, double coverage) {
    double grey = pictures > 0 ? imagery.brightness(x, y, spacing) : Double.NaN;
    int colour =
        Double.isNaN(grey) ? ground : Palette.mix(ground, 0x010101 * (int) (255 * grey), pictures);
    if (coverage == 0 || !Double.isFinite(x + y)) {
      return colour;
    }
    double size = map.smallestVisible(new MapPoint(x, y));
    int sizeClass = 0;
    while (sizeClass < SIZES.length && size > SIZES[sizeClass]) {
      sizeClass++;
    }
    return Palette.mix(
        colour, Double.isFinite(size) ? COLOURS[sizeClass] : CraterPicture.BLIND, coverage);
  }

  /** Gives each crater near a point that is wide enough to show, with its colour. */
  void craters(MapPoint centre, double reach, double spacing, BiConsumer<Crater, Integer> ring) {
    for (FoundCrater found : map.near(centre, reach)) {
      if (found.crater().diameter() >= SMALLEST_SHOWN * spacing) {
        ring.accept(found.crater(), found.confidence() == 1 ? EDITED : CraterPicture.IMAGED);
      }
    }
  }

  List<Palette.Swatch> craterLegend() {
    return Stream.of(
            new Palette.Swatch(CraterPicture.IMAGED, "Imaged"),
            new Palette.Swatch(EDITED, "Edited"))
        .limit(map.craters().isEmpty() ? 0 : map.edits().added().isEmpty() ? 1 : 2)
        .toList();
  }

  static List<Palette.Swatch> coverageLegend() {
    List<Palette.Swatch> legend = new ArrayList<>();
    for (int i = 0; i < SIZES.length; i++) {
      legend.add(new Palette.Swatch(COLOURS[i], "≤ " + Text.distance(SIZES[i])));
    }
    legend.add(new Palette.Swatch(COLOURS[SIZES.length], "more"));
    legend.add(new Palette.Swatch(CraterPicture.BLIND, "blind"));
    return legend;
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
