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

  /**
   * For each lunation and cell: the turn at which it was first lit, and that of its last dusk.
   * Neighbouring cells change in the same lunations, so they lie side by side.
   */
  private final short[] firstDawns;

  private final short[] lastDusks;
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
    firstDawns = new short[cells * lunations];
    lastDusks = new short[cells * lunations];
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

    /** Some pitches, widened to those at which the lit lunations change. */
    PitchRange widen(PitchRange range) {
      return range.and(new PitchRange(lowest, lowest + ENTRIES / perPitch));
    }

    void add(float[] pitches, int row) {
      if (row % stride != 0) {
        return;
      }
      int first = row / stride * across;
      int start = row * grid.columns();
      int[] table = masks;
      int[] before = lit;
      float least = lowest;
      float rate = perPitch;
      int step = stride;
      for (int cell = first, end = first + across, at = start; cell < end; cell++, at += step) {
        float entry = (pitches[at] - least) * rate;
        int now = table[entry >= ENTRIES ? ENTRIES : entry > 0 ? (int) entry : 0];
        if (now != before[cell]) {
          change(cell, now);
        }
      }
    }

    private void change(int cell, int now) {
      int ever = everLit[cell];
      for (int bits = lit[cell] ^ now; bits != 0; bits &= bits - 1) {
        int lunation = Integer.numberOfTrailingZeros(bits);
        int at = lunation * lit.length + cell;
        if ((now >> lunation & 1) == 0) {
          lastDusks[at] = (short) turn;
        } else if ((ever >> lunation & 1) == 0) {
          firstDawns[at] = (short) turn;
        } else {
          float night = hours[lunation * TURN + turn] - hours[lunation * TURN + lastDusks[at]];
          if (night > longest[cell]) {
            longest[cell] = night;
          }
        }
      }
      lit[cell] = now;
      everLit[cell] = ever | now;
    }
  }

  /** Hours for each cell of the grid, once every azimuth has been added. */
  float[] hours() {
    IntStream.range(0, longest.length).parallel().forEach(this::joinLunations);
    float[] all = new float[grid.columns() * grid.rows()];
    for (int i = 0; i < all.length; i++) {
      int cell = i / grid.columns() / stride * across + i % grid.columns() / stride;
      all[i] = known ? longest[cell] : Float.NaN;
    }
    return all;
  }

  private void joinLunations(int cell) {
    int dusk = 0;
    float most = longest[cell];
    for (int lunation = 0; lunation < lunations; lunation++) {
      int at = lunation * lit.length + cell;
      if ((everLit[cell] >> lunation & 1) != 0) {
        most = Math.max(most, hours[lunation * TURN + firstDawns[at]] - hours[dusk]);
        dusk = lunation * TURN + ((lit[cell] >> lunation & 1) != 0 ? TURN : lastDusks[at]);
      }
    }
    longest[cell] = Math.max(most, hours[lunations * TURN] - hours[dusk]);
  }
}
