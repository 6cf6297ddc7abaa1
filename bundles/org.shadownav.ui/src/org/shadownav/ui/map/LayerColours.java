package org.shadownav.ui.map;

import java.util.List;
import java.util.stream.DoubleStream;
import org.shadownav.base.text.Text;
import org.shadownav.report.figure.Palette;
import org.shadownav.ui.model.map.Layer;

/** How the computed layers colour the ground. */
final class LayerColours {
  private static final int SHADOW = 0x05070d;

  private LayerColours() {}

  /** A colour with a layer's value laid over it. An unknown value leaves it as it is. */
  static int over(int colour, Layer layer, double value, double opacity, double limit) {
    if (Double.isNaN(value)) {
      return colour;
    }
    return switch (layer) {
      case PSR -> Palette.mix(colour, Palette.PSR, value > 0.5 ? opacity : 0);
      case SHADOWS -> Palette.mix(colour, SHADOW, opacity * (1 - value));
      case LOCALIZABILITY -> Palette.mix(colour, Palette.error(value, limit), opacity);
      default -> Palette.mix(colour, Palette.viridis(value), opacity);
    };
  }

  static List<Palette.Swatch> legend(Layer layer, double limit) {
    return switch (layer) {
      case PSR -> List.of(new Palette.Swatch(Palette.PSR, "Never sunlit"));
      case SHADOWS -> List.of(new Palette.Swatch(SHADOW, "No Sun now"));
      case LOCALIZABILITY -> Palette.errorLegend(limit);
      default ->
          DoubleStream.of(1, 0.5, 0.25, 0)
              .mapToObj(share -> new Palette.Swatch(Palette.viridis(share), Text.percent(share)))
              .toList();
    };
  }
}
