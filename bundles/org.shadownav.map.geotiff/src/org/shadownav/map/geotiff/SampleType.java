package org.shadownav.map.geotiff;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * How one number is stored.
 *
 * @param format the TIFF sample format: 1 unsigned, 2 signed, 3 floating point
 */
record SampleType(int format, int bytes) {
  private static final int BITS_TAG = 258;
  private static final int FORMAT_TAG = 339;
  private static final int UNSIGNED = 1;
  private static final int FLOAT = 3;

  static SampleType of(Tags tags) throws IOException {
    int bits = tags.integer(BITS_TAG, 1);
    int format = tags.integer(FORMAT_TAG, UNSIGNED);
    List<Integer> sizes = format == FLOAT ? List.of(32, 64) : List.of(8, 16, 32);
    if (format < UNSIGNED || format > FLOAT || !sizes.contains(bits)) {
      throw new IOException(
          "its samples have "
              + bits
              + " bits in TIFF format "
              + format
              + "; expected whole numbers of 8 to 32 bits, or floats of 32 or 64");
    }
    return new SampleType(format, bits / 8);
  }

  /** A number as this type would store it, to compare with what is stored. */
  double narrow(double value) {
    return format == FLOAT && bytes == 4 ? (float) value : value;
  }

  double read(ByteBuffer data, int index) {
    if (format == FLOAT) {
      return bytes == 4 ? data.getFloat(index * 4) : data.getDouble(index * 8);
    }
    long bits = bits(data, index);
    return format == UNSIGNED ? bits & ((1L << 8 * bytes) - 1) : bits;
  }

  long bits(ByteBuffer data, int index) {
    return switch (bytes) {
      case 1 -> data.get(index);
      case 2 -> data.getShort(index * 2);
      case 4 -> data.getInt(index * 4);
      default -> data.getLong(index * 8);
    };
  }

  void putBits(ByteBuffer data, int index, long bits) {
    switch (bytes) {
      case 1 -> data.put(index, (byte) bits);
      case 2 -> data.putShort(index * 2, (short) bits);
      case 4 -> data.putInt(index * 4, (int) bits);
      default -> data.putLong(index * 8, bits);
    }
  }
}
