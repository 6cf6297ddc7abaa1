package org.shadownav.opencv;

import java.util.List;
import java.util.stream.IntStream;
import org.opencv.core.Core;
import org.opencv.core.Mat;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;

/**
 * Some rows of a pair, with the disparities that are searched in them. Ground lies at much the same
 * distance all along a row, so a match at a quarter of the size rules out most of the search.
 *
 * @param bottom the row after the last
 * @param count how many disparities there are from the least, a multiple of 16
 * @param farthest the disparity of the farthest ground in it; 0 if unknown
 */
record SearchBand(int top, int bottom, int least, int count, int farthest) {
  private static final int REDUCTION = 4;
  private static final int ROWS = 128;

  /** Rows that are matched beyond each end of a band, and then dropped. */
  private static final int OVERLAP = 6;

  /** Pixels of disparity that are searched beyond those that the small pair has. */
  private static final int MARGIN = 2;

  /** So many of the small pair's matches at each end of a band's range are taken to be wrong. */
  private static final int OUTLIERS = 12;

  /** Bands that cover a pair, with disparities up to some number of pixels or a few more. */
  static List<SearchBand> plan(Mat left, Mat right, int most, Matching.Method method) {
    SearchBand whole = new SearchBand(0, left.rows(), 0, multiple(most), 0);
    if (whole.count <= 32 || Math.min(left.rows(), left.cols()) < 2 * ROWS) {
      return List.of(whole);
    }
    int width = left.cols() / REDUCTION;
    int height = left.rows() / REDUCTION;
    float[] small;
    try (Mats mats = new Mats()) {
      small =
          new SearchBand(0, height, 0, multiple(whole.count / REDUCTION), 0)
              .match(reduced(left, REDUCTION, mats), reduced(right, REDUCTION, mats), method);
    }
    int bands = Math.round((float) left.rows() / ROWS);
    return IntStream.range(0, bands)
        .mapToObj(
            i ->
                whole.narrowed(
                    i * left.rows() / bands, (i + 1) * left.rows() / bands, small, width))
        .toList();
  }

  /** Without the last rows and columns, if they do not fill a pixel. */
  private static Mat reduced(Mat picture, int factor, Mats mats) {
    int width = picture.cols() / factor;
    int height = picture.rows() / factor;
    Mat small = mats.next();
    Imgproc.resize(
        mats.keep(picture.submat(0, factor * height, 0, factor * width)),
        small,
        new Size(width, height),
        0,
        0,
        Imgproc.INTER_AREA);
    return small;
  }

  private static int multiple(int disparities) {
    return (disparities + 15) / 16 * 16;
  }

  /**
   * Some of this band's rows, with the disparities that the small pair has there; with all of them
   * if it has few matches.
   */
  private SearchBand narrowed(int from, int to, float[] small, int width) {
    int[] histogram = new int[count];
    int matched = 0;
    for (int row = from / REDUCTION; row < to / REDUCTION; row++) {
      // The right camera may not see the ground at the left side.
      for (int column = count / REDUCTION; column < width; column++) {
        float disparity = small[row * width + column];
        if (disparity > 0) {
          histogram[Math.min(count - 1, (int) (REDUCTION * disparity))]++;
          matched++;
        }
      }
    }
    if (matched < Math.max(4 * OUTLIERS, width * (to - from) / REDUCTION / 8)) {
      return new SearchBand(from, to, 0, count, 0);
    }
    int low = 0;
    for (int under = histogram[0]; under <= OUTLIERS; under += histogram[low]) {
      low++;
    }
    int high = count - 1;
    for (int over = histogram[high]; over <= OUTLIERS; over += histogram[high]) {
      high--;
    }
    int needed = Math.min(count, multiple(high + MARGIN + 1 - Math.max(0, low - MARGIN)));
    return new SearchBand(from, to, Math.max(0, (low + high + 1 - needed) / 2), needed, low);
  }

  /** As {@link #match}, but from the pair at half its size. */
  float[] matchHalved(Mat left, Mat right, Matching.Method method) {
    SearchBand half =
        new SearchBand(
            top / 2,
            Math.min(left.rows() / 2, (bottom + 1) / 2),
            least / 2,
            multiple(count / 2),
            farthest / 2);
    float[] small;
    try (Mats mats = new Mats()) {
      small = half.match(reduced(left, 2, mats), reduced(right, 2, mats), method);
    }
    int width = left.cols();
    float[] disparities = new float[width * (bottom - top)];
    for (int row = top; row < bottom; row++) {
      int own = (Math.min(half.bottom - 1, row / 2) - half.top) * (width / 2);
      int next =
          (Math.max(half.top, Math.min(half.bottom - 1, row / 2 + 2 * (row % 2) - 1)) - half.top)
              * (width / 2);
      for (int column = 0; column < width; column++) {
        int across = Math.min(width / 2 - 1, column / 2);
        // Interpolated between rows, but not across an edge or a hole.
        float step = small[next + across] - small[own + across];
        disparities[(row - top) * width + column] =
            2 * small[own + across] + (Math.abs(step) < 1 ? step / 2 : 0);
      }
    }
    return disparities;
  }

  /** The disparities of the band's rows; NaN where there is no match. */
  float[] match(Mat left, Mat right, Matching.Method method) {
    int width = left.cols();
    int first = Math.max(0, top - OVERLAP);
    int last = Math.min(left.rows(), bottom + OVERLAP);
    short[] found = new short[(width + count) * (last - first)];
    try (Mats mats = new Mats()) {
      Mat sixteenths = mats.next();
      method.match(
          shifted(mats.keep(left.rowRange(first, last)), 0, mats),
          shifted(mats.keep(right.rowRange(first, last)), least, mats),
          count,
          sixteenths);
      sixteenths.get(0, 0, found);
    }
    float[] disparities = new float[width * (bottom - top)];
    for (int row = top; row < bottom; row++) {
      for (int column = 0; column < width; column++) {
        int match = found[(row - first) * (width + count) + count + column];
        float disparity = least + match / 16f;
        disparities[(row - top) * width + column] =
            match > 0 && disparity <= column ? disparity : Float.NaN;
      }
    }
    return disparities;
  }

  /**
   * Moved some columns to the right, and with a margin on the left, where OpenCV would otherwise
   * match nothing.
   */
  private Mat shifted(Mat rows, int columns, Mats mats) {
    Mat padded = mats.next();
    Core.copyMakeBorder(
        rows, padded, 0, 0, count + columns, 0, Core.BORDER_REPLICATE | Core.BORDER_ISOLATED);
    return mats.keep(padded.colRange(0, rows.cols() + count));
  }
}
