package org.shadownav.imagery;

import java.awt.image.DataBuffer;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;

/** The samples of a decoded picture, in a temporary file instead of the heap. */
final class MappedSamples extends DataBuffer {
  /** The file is mapped in parts of 2 to this power of bytes. */
  private static final int PART = 30;

  private final ByteBuffer[] parts;
  private final int bytes;

  /** For so many samples of a type that {@link #holds} accepts. */
  MappedSamples(int type, int count) throws IOException {
    super(type, count);
    bytes = getDataTypeSize(type) / Byte.SIZE;
    long length = (long) bytes * count;
    parts = new ByteBuffer[(int) ((length - 1) >> PART) + 1];
    // The mapping outlives the file's name.
    try (FileChannel file =
        FileChannel.open(
            Files.createTempFile("shadownav", ".samples"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE)) {
      for (int i = 0; i < parts.length; i++) {
        long start = (long) i << PART;
        parts[i] =
            file.map(FileChannel.MapMode.READ_WRITE, start, Math.min(1L << PART, length - start));
      }
    }
  }

  static boolean holds(int type) {
    return type == TYPE_BYTE || type == TYPE_USHORT || type == TYPE_SHORT || type == TYPE_FLOAT;
  }

  @Override
  public int getElem(int bank, int index) {
    return (int) getElemFloat(bank, index);
  }

  @Override
  public float getElemFloat(int bank, int index) {
    ByteBuffer part = partOf(index);
    return switch (dataType) {
      case TYPE_BYTE -> Byte.toUnsignedInt(part.get(offsetOf(index)));
      case TYPE_USHORT -> part.getChar(offsetOf(index));
      case TYPE_SHORT -> part.getShort(offsetOf(index));
      default -> part.getFloat(offsetOf(index));
    };
  }

  @Override
  public void setElem(int bank, int index, int value) {
    setElemFloat(bank, index, value);
  }

  @Override
  public void setElemFloat(int bank, int index, float value) {
    ByteBuffer part = partOf(index);
    switch (dataType) {
      case TYPE_BYTE -> part.put(offsetOf(index), (byte) value);
      case TYPE_FLOAT -> part.putFloat(offsetOf(index), value);
      default -> part.putShort(offsetOf(index), (short) value);
    }
  }

  private ByteBuffer partOf(int index) {
    return parts[(int) ((long) index * bytes >> PART)];
  }

  private int offsetOf(int index) {
    return index * bytes & (1 << PART) - 1;
  }
}
