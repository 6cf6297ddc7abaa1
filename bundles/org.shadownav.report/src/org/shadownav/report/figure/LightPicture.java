package org.shadownav.report.figure;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.function.DoubleFunction;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import org.shadownav.base.text.Text;
import org.shadownav.gis.Bounds;
import org.shadownav.illumination.LightMaps;
import org.shadownav.terrain.Raster;
import org.shadownav.terrain.Terrain;

/** A site's light maps side by side, each with its scale. */
public final class LightPicture {
  private static final int SIDE = 600;
  private static final int GAP = 20;
  private static final int HEAD = 30;
  private static final int FOOT = 46;

  private final Terrain terrain;
  private final BufferedImage relief;
  private final BufferedImage image;
  private final Graphics2D graphics;
  private final double pixel;

  private LightPicture(Terrain terrain) {
    this.terrain = terrain;
    Bounds bounds = terrain.bounds();
    pixel = Math.max(bounds.width(), bounds.height()) / SIDE;
    int rows = (int) Math.ceil(bounds.height() / pixel);
    relief = Hillshade.of(terrain, bounds, (int) Math.ceil(bounds.width() / pixel), rows, 90);
    image =
        new BufferedImage(
            2 * SIDE + 3 * GAP, 2 * (HEAD + rows + FOOT) + 2 * HEAD, BufferedImage.TYPE_INT_RGB);
    graphics = image.createGraphics();
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
    graphics.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 14));
  }

  /** The bytes of a PNG, under a line that says what the maps are for. */
  public static byte[] of(Terrain terrain, LightMaps maps, String caption) {
    LightPicture picture = new LightPicture(terrain);
    picture.text(caption, GAP, HEAD - 6);
    picture.text(
        Text.format(
            "%s by %s, with the map's +y axis up. The relief's shading is artificial.",
            Text.distance(terrain.bounds().width()), Text.distance(terrain.bounds().height())),
        GAP,
        HEAD + 14);
    picture.panel(
        0,
        Text.format(
            "Permanent shadow, in blue: %s km²",
            Text.plain(maps.psrArea(terrain.projection()) / 1e6, 3)),
        maps.psr(),
        (value, ground) -> Palette.mix(ground, Palette.PSR, 0.75 * value));
    picture.scaled(1, "Share of sunlight", maps.sunlit(), 1, Text::percent);
    picture.scaled(2, "Share of time with the Earth in sight", maps.earth(), 1, Text::percent);
    double longest =
        IntStream.range(0, maps.night().size())
            .mapToDouble(maps.night()::get)
            .filter(Double::isFinite)
            .reduce(1, Math::max);
    double most = Math.min(longest, 240 * 24);
    picture.scaled(
        3,
        "Longest night" + (longest > most ? "; the last colour is also for longer ones" : ""),
        maps.night(),
        most,
        hours -> Text.plain(hours / 24, 1) + " days");
    picture.graphics.dispose();
    return Png.of(picture.image);
  }

  private void text(String text, int x, int y) {
    graphics.setColor(new java.awt.Color(0x1c2430));
    graphics.drawString(text, x, y);
  }

  private static int left(int index) {
    return GAP + index % 2 * (SIDE + GAP);
  }

  private int top(int index) {
    return 3 * HEAD - 8 + index / 2 * (HEAD + relief.getHeight() + FOOT);
  }

  private void panel(
      int index, String title, Raster raster, ToIntBiFunction<Double, Integer> colour) {
    text(title, left(index), top(index) - 8);
    Bounds bounds = terrain.bounds();
    for (int row = 0; row < relief.getHeight(); row++) {
      for (int column = 0; column < relief.getWidth(); column++) {
        double value =
            raster.at(bounds.minX() + (column + 0.5) * pixel, bounds.maxY() - (row + 0.5) * pixel);
        int ground = relief.getRGB(column, row);
        image.setRGB(
            left(index) + column,
            top(index) + row,
            Double.isNaN(value) ? ground : colour.applyAsInt(value, ground));
      }
    }
  }

  private void scaled(
      int index, String title, Raster raster, double most, DoubleFunction<String> label) {
    panel(
        index,
        title,
        raster,
        (value, ground) -> Palette.mix(Palette.viridis(value / most), ground, 0.12));
    int y = top(index) + relief.getHeight() + 8;
    for (int x = 0; x < SIDE; x++) {
      graphics.setColor(new java.awt.Color(Palette.viridis((double) x / SIDE)));
      graphics.fillRect(left(index) + x, y, 1, 12);
    }
    for (int quarter = 0; quarter <= 4; quarter++) {
      String text = label.apply(most * quarter / 4);
      text(
          text,
          left(index) + quarter * (SIDE - graphics.getFontMetrics().stringWidth(text)) / 4,
          y + 28);
    }
  }
}
