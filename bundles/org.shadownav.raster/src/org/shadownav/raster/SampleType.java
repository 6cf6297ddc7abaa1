package org.shadownav.raster;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import org.shadownav.gis.UnsupportedFormException;

/** How one number is stored. */
public record SampleType(Kind kind, int bytes) {
  /** In the order of TIFF's sample formats. */
  public enum Kind {
    UNSIGNED,
    SIGNED,
    FLOAT
  }

  /** Refuses sizes that are not read. */
  public static SampleType of(Kind kind, long bits) throws IOException {
    if (!(kind == Kind.FLOAT ? List.of(32L, 64L) : List.of(8L, 16L, 32L, 64L)).contains(bits)) {
      throw new UnsupportedFormException(
          "its samples have "
              + bits
              + " bits; expected whole numbers of 8, 16, 32 or 64 bits, or floats of 32 or 64");
    }
    return new SampleType(kind, (int) bits / 8);
  }

  /** A number as this type would store it, to compare with what is stored. */
  public double narrow(double value) {
    return kind == Kind.FLOAT && bytes == 4 ? (float) value : value;
  }

  /** The number whose bits a label gives in place of its value. */
  public double ofBits(long bits) {
    ByteBuffer data = ByteBuffer.allocate(Long.BYTES);
    putBits(data, 0, bits);
    return read(data, 0);
  }

  /** The number at an index, which counts samples. */
  public double read(ByteBuffer data, int index) {
    if (kind == Kind.FLOAT) {
      return bytes == 4 ? data.getFloat(index * 4) : data.getDouble(index * 8);
    }
    long bits = bits(data, index);
    return kind == Kind.UNSIGNED && bits < 0 ? bits + Math.scalb(1.0, 8 * bytes) : bits;
  }

  public long bits(ByteBuffer data, int index) {
    return switch (bytes) {
      case 1 -> data.get(index);
      case 2 -> data.getShort(index * 2);
      case 4 -> data.getInt(index * 4);
      default -> data.getLong(index * 8);
    };
  }

  public void putBits(ByteBuffer data, int index, long bits) {
    switch (bytes) {
      case 1 -> data.put(index, (byte) bits);
      case 2 -> data.putShort(index * 2, (short) bits);
      case 4 -> data.putInt(index * 4, (int) bits);
      default -> data.putLong(index * 8, bits);
    }
  }
}
