package org.shadownav.mission.layers;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.api.ColourRamp;
import org.shadownav.base.text.Text;

/** The colours, from low to high, that a user can give a layer. */
public enum ColourScheme {
  /** By van der Walt and Smith, as is inferno. */
  VIRIDIS(0x440154, 0x3b528b, 0x21918c, 0x5ec962, 0xfde725),
  INFERNO(0x000004, 0x57106e, 0xbc3754, 0xf98e09, 0xfcffa4),
  /** From ColorBrewer (Cynthia Brewer), as is the next. */
  BLUES(0xeff3ff, 0xbdd7e7, 0x6baed6, 0x3182bd, 0x08519c),
  DIVERGING(0x0571b0, 0x92c5de, 0xf7f7f7, 0xf4a582, 0xca0020),
  GREYS(0x000000, 0x404040, 0x808080, 0xc0c0c0, 0xffffff);

  private final int[] colours;

  ColourScheme(int... colours) {
    this.colours = colours;
  }

  /** Its name in missions. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static List<String> ids() {
    return Stream.of(values()).map(ColourScheme::id).toList();
  }

  /** It complains with an IllegalArgumentException. */
  public static ColourScheme named(String id) {
    if (!ids().contains(id)) {
      throw new IllegalArgumentException(
          "the colours are " + Text.quote(id) + "; expected " + String.join(", ", ids()));
    }
    return values()[ids().indexOf(id)];
  }

  /** Stretched between two values. Every other colour has its value as a label. */
  public ColourRamp between(double low, double high, DoubleFunction<String> label) {
    return new ColourRamp(
        IntStream.range(0, colours.length)
            .mapToObj(
                i -> {
                  double value = low + (high - low) * i / (colours.length - 1);
                  return new ColourRamp.Stop(
                      value, 0xff000000 | colours[i], i % 2 == 0 ? label.apply(value) : "");
                })
            .toList());
  }
}
