package org.shadownav.raster.tiff;

import java.io.IOException;

/** TIFF's variant of LZW: codes of 9 to 12 bits, high bit first, which widen one code early. */
final class Lzw {
  private static final int CLEAR = 256;
  private static final int END = 257;
  private static final int TABLE_SIZE = 4096;

  private Lzw() {}

  /** Fills the output as far as the input goes, and returns how far that is. */
  static int decode(byte[] input, byte[] output) throws IOException {
    // A code's string is the output of one earlier code and the first byte of the next, so it is
    // enough to remember where in the output each code since the last clear began.
    int[] starts = new int[TABLE_SIZE];
    int codes = 0;
    int written = 0;
    long bit = 0;
    while (written < output.length) {
      int width = Math.min(12, Integer.SIZE - Integer.numberOfLeadingZeros(END + 1 + codes));
      int code = bit + width > 8L * input.length ? END : codeAt(input, bit, width);
      bit += width;
      if (code == END) {
        break;
      }
      if (code == CLEAR) {
        codes = 0;
        continue;
      }
      int entry = code - END - 1;
      if (entry >= codes || codes == TABLE_SIZE) {
        throw new IOException("its LZW data is not valid");
      }
      starts[codes++] = written;
      if (code < CLEAR) {
        output[written++] = (byte) code;
      } else {
        for (int from = starts[entry];
            from <= starts[entry + 1] && written < output.length;
            from++) {
          output[written++] = output[from];
        }
      }
    }
    return written;
  }

  private static int codeAt(byte[] input, long bit, int width) {
    int first = (int) (bit >> 3);
    int window = 0;
    for (int i = first; i < first + 3; i++) {
      window = window << 8 | (i < input.length ? input[i] & 0xFF : 0);
    }
    return window >> (24 - width - (int) (bit & 7)) & ((1 << width) - 1);
  }
}
