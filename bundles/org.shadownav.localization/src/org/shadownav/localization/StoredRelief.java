package org.shadownav.localization;

import java.util.Base64;
import org.shadownav.api.FloatImage;
import org.shadownav.api.LocalRelief;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.json.LocatedJson;
import org.shadownav.base.text.Text;

/** A {@link LocalRelief} as a drive log keeps it: three bytes for each cell. */
public final class StoredRelief {
  /** The slope, and the error of a slope, that one count stands for. */
  private static final float SLOPE_STEP = 1f / 128;

  private static final float ERROR_STEP = 0.001f;

  /** Metres: the range of a cell's side, and the most that the cells may reach from the rover. */
  private static final double FINEST = 0.05;

  private static final double COARSEST = 2;
  private static final double FARTHEST = 32;

  private final double cellSize;
  private final int columns;
  private final byte[] cells;

  private StoredRelief(double cellSize, int columns, byte[] cells) {
    this.cellSize = cellSize;
    this.columns = columns;
    this.cells = cells;
  }

  /** Rounds the slopes. A cell that is steeper than 45°, or hardly known, becomes unknown. */
  public static StoredRelief of(LocalRelief relief) {
    float[] forward = relief.forward().toArray();
    float[] left = relief.left().toArray();
    float[] error = relief.error().toArray();
    byte[] cells = new byte[3 * error.length];
    for (int i = 0; i < error.length; i++) {
      if (Math.max(Math.abs(forward[i]), Math.abs(left[i])) < Byte.MAX_VALUE * SLOPE_STEP
          && error[i] < 255 * ERROR_STEP) {
        cells[3 * i] = (byte) Math.round(forward[i] / SLOPE_STEP);
        cells[3 * i + 1] = (byte) Math.round(left[i] / SLOPE_STEP);
        cells[3 * i + 2] = (byte) Math.max(1, Math.round(error[i] / ERROR_STEP));
      }
    }
    return new StoredRelief(relief.cellSize(), relief.columns(), cells);
  }

  static StoredRelief read(LocatedJson json) {
    LocatedJson size = json.allowOnly("cellSize", "columns", "cells").get("cellSize");
    if (size.number() < FINEST || size.number() > COARSEST) {
      throw size.expected(Text.plain(FINEST) + " to " + Text.plain(COARSEST) + " metres");
    }
    LocatedJson width = json.get("columns");
    int columns = (int) width.number();
    if (columns != width.number() || columns < 1 || columns * size.number() > 2 * FARTHEST) {
      throw width.expected(
          "a count of cells that span " + Text.distance(2 * FARTHEST) + " at most");
    }
    byte[] cells;
    try {
      cells = Base64.getDecoder().decode(json.get("cells").text());
    } catch (IllegalArgumentException e) {
      throw json.get("cells").expected("Base64");
    }
    int rows = cells.length / (3 * columns);
    if (rows == 0 || cells.length != 3 * columns * rows || rows * size.number() > FARTHEST) {
      throw json.get("cells")
          .expected(
              "whole rows of "
                  + 3 * columns
                  + " bytes, out to "
                  + Text.distance(FARTHEST)
                  + " at most");
    }
    return new StoredRelief(size.number(), columns, cells);
  }

  JsonObject json() {
    return new JsonObject()
        .put("cellSize", cellSize)
        .put("columns", columns)
        .put("cells", Base64.getEncoder().encodeToString(cells));
  }

  int bytes() {
    return cells.length;
  }

  public LocalRelief expanded() {
    float[][] planes = new float[3][cells.length / 3];
    for (int i = 0; i < planes[0].length; i++) {
      float known = cells[3 * i + 2] == 0 ? Float.NaN : 1;
      planes[0][i] = known * SLOPE_STEP * cells[3 * i];
      planes[1][i] = known * SLOPE_STEP * cells[3 * i + 1];
      planes[2][i] = known * ERROR_STEP * Byte.toUnsignedInt(cells[3 * i + 2]);
    }
    int rows = planes[0].length / columns;
    return new LocalRelief(
        cellSize,
        new FloatImage(columns, rows, planes[0]),
        new FloatImage(columns, rows, planes[1]),
        new FloatImage(columns, rows, planes[2]));
  }
}
