package org.shadownav.ui.map;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;

/** Utilities for Java 2D. Colours are 0xRRGGBB. */
public final class Pixels {
  private Pixels() {}

  /** The live pixels of an image of ints. */
  public static int[] of(BufferedImage image) {
    return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
  }

  static Graphics2D pen(BufferedImage image) {
    Graphics2D pen = image.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    return pen;
  }

  static Color colour(int rgb, double opacity) {
    return new Color(rgb | (int) (255 * opacity) << 24, true);
  }
}
