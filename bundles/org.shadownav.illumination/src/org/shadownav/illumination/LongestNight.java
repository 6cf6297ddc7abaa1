package org.shadownav.illumination;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.shadownav.api.Grid;

/**
 * The longest time for which each cell sees no part of the Sun. The Sun goes once round the sky in
 * each lunation, so visiting the azimuths in the order of its motion visits each lunation in order
 * of time. All lunations are processed at once, as the bits of an integer, and their nights are
 * joined at the end.
 */
final class LongestNight {
  /** Enough to hold one whole winter, wherever in the year they begin. */
  private static final int MOST_LUNATIONS = 18;

  /**
   * Nearer to the equator, in degrees, the Sun rises straight up and its azimuth does not give the
   * time.
   */
  private static final double LEAST_LATITUDE = 10;

  /** On a grid of more cells, each block of neighbours shares the night of its first. */
  private static final double MOST_CELLS = 4.2e6;

  private static final int TURN = SkyDirection.AZIMUTHS;
  private static final int STEP_SECONDS = 1800;
  private static final int ENTRIES = 1024;

  private final Grid grid;
  private final int stride;
  private final int across;
  private final int firstAzimuth;
  private final int sense;
  private final int lunations;
  private final boolean known;

  /** For each degree that the Sun turns: the hour it gets there, and its upper edge's pitch. */
  private final float[] hours = new float[MOST_LUNATIONS * TURN + 1];

  private final float[] upperLimbPitches = new float[MOST_LUNATIONS * TURN];

  /** For each cell: the lunations in which it is lit at the last azimuth, or was at any so far. */
  private final int[] lit;

  private final int[] everLit;

  /** For each cell and lunation: the turn at which it was first lit, and that of its last dusk. */
  private final short[] turns;

  private final float[] longest;

  LongestNight(TangentPlane tangentPlane, Grid grid, TimeSpan span) {
    this.grid = grid;
    known = Math.abs(tangentPlane.latitude()) >= LEAST_LATITUDE;
    sense = tangentPlane.latitude() < 0 ? -1 : 1;
    firstAzimuth = tangentPlane.see(new Sky(span.start()).sun).nearestAzimuth();
    lunations = known ? follow(tangentPlane, span) : 0;
    stride = (int) Math.ceil(Math.sqrt((double) grid.columns() * grid.rows() / MOST_CELLS));
    across = (grid.columns() - 1) / stride + 1;
    int cells = across * ((grid.rows() - 1) / stride + 1);
    lit = new int[cells];
    everLit = new int[cells];
    turns = new short[2 * cells * lunations];
    longest = new float[cells];
  }

  /**
   * Fills the tables, and counts the lunations. Entries after the span count as lit, and take no
   * time.
   */
  private int follow(TangentPlane tangentPlane, TimeSpan span) {
    int count = 0;
    double turned = 0;
    double last = firstAzimuth;
    long seconds = 0;
    for (; seconds < span.seconds() && count < upperLimbPitches.length; seconds += STEP_SECONDS) {
      SkyDirection sun = tangentPlane.see(new Sky(span.start().plusSeconds(seconds)).sun);
      turned += sense * Math.IEEEremainder(sun.azimuth() - last, 360);
      last = sun.azimuth();
      for (; count <= turned + 0.5 && count < upperLimbPitches.length; count++) {
        hours[count] = seconds / 3600f;
      }
      if (count > 0 && (turned < count - 1 || upperLimbPitches[count - 1] == 0)) {
        upperLimbPitches[count - 1] =
            (float) SkyDirection.pitchOf(sun.elevation() + SkyDirection.SUN_RADIUS);
      }
    }
    Arrays.fill(hours, count, hours.length, Math.min(seconds, span.seconds()) / 3600f);
    for (int i = 1; i < count; i++) {
      upperLimbPitches[i] =
          upperLimbPitches[i] == 0 ? upperLimbPitches[i - 1] : upperLimbPitches[i];
    }
    Arrays.fill(upperLimbPitches, count, upperLimbPitches.length, Float.NaN);
    return (count - 1) / TURN + 1;
  }

  /** The azimuth to process at a step, counting from 0. */
  int azimuth(int turn) {
    return Math.floorMod(firstAzimuth + sense * turn, TURN);
  }

  /** The accumulator for the horizons at a step's azimuth. */
  AzimuthStep turn(int turn) {
    return new AzimuthStep(turn);
  }

  /** The lunations that are lit at one azimuth, by the horizon's pitch. */
  final class AzimuthStep {
    private final int turn;
    private final int[] masks = new int[ENTRIES + 1];
    private final float lowest;
    private final float perPitch;

    private AzimuthStep(int turn) {
      this.turn = turn;
      DoubleSummaryStatistics range =
          IntStream.range(0, lunations)
              .mapToDouble(lunation -> upperLimbPitches[lunation * TURN + turn])
              .filter(Double::isFinite)
              .summaryStatistics();
      lowest = range.getCount() == 0 ? 0 : (float) range.getMin() - 1e-4f;
      perPitch = ENTRIES / (float) (Math.max(range.getMax(), lowest) - lowest + 1e-4);
      for (int i = 0; i <= ENTRIES; i++) {
        for (int lunation = 0; lunation < lunations; lunation++) {
          masks[i] |=
              upperLimbPitches[lunation * TURN + turn] < lowest + i / perPitch ? 0 : 1 << lunation;
        }
      }
    }

    void add(float[] pitches, int row) {
      for (int i = 0; row % stride == 0 && i < across; i++) {
        float pitch = pitches[row * grid.columns() + i * stride];
        int now = masks[Math.max(0, Math.min(ENTRIES, (int) ((pitch - lowest) * perPitch)))];
        int cell = row / stride * across + i;
        if (now != lit[cell]) {
          change(cell, now);
        }
      }
    }

    private void change(int cell, int now) {
      int base = 2 * cell * lunations;
      for (int bits = lit[cell] & ~now; bits != 0; bits &= bits - 1) {
        turns[base + 2 * Integer.numberOfTrailingZeros(bits) + 1] = (short) turn;
      }
      for (int bits = now & ~everLit[cell]; bits != 0; bits &= bits - 1) {
        turns[base + 2 * Integer.numberOfTrailingZeros(bits)] = (short) turn;
      }
      float most = longest[cell];
      for (int bits = now & ~lit[cell] & everLit[cell]; bits != 0; bits &= bits - 1) {
        int lunation = Integer.numberOfTrailingZeros(bits);
        float night =
            hours[lunation * TURN + turn] - hours[lunation * TURN + turns[base + 2 * lunation + 1]];
        most = night > most ? night : most;
      }
      longest[cell] = most;
      lit[cell] = now;
      everLit[cell] |= now;
    }
  }

  /** Hours for each cell of the grid, once every azimuth has been added. */
  float[] hours() {
    for (int cell = 0; cell < longest.length; cell++) {
      int dusk = 0;
      for (int lunation = 0; lunation < lunations; lunation++) {
        int at = 2 * (cell * lunations + lunation);
        if ((everLit[cell] >> lunation & 1) != 0) {
          longest[cell] = Math.max(longest[cell], hours[lunation * TURN + turns[at]] - hours[dusk]);
          dusk = lunation * TURN + ((lit[cell] >> lunation & 1) != 0 ? TURN : turns[at + 1]);
        }
      }
      longest[cell] = Math.max(longest[cell], hours[lunations * TURN] - hours[dusk]);
    }
    float[] all = new float[grid.columns() * grid.rows()];
    for (int i = 0; i < all.length; i++) {
      int cell = i / grid.columns() / stride * across + i % grid.columns() / stride;
      all[i] = known ? longest[cell] : Float.NaN;
    }
    return all;
  }
}
