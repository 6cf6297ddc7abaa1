package org.shadownav.raster;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Locale;

/** A file that many threads read parts of. */
public final class DataFile implements Closeable {
  private final FileChannel channel;

  DataFile(Path path) throws IOException {
    channel = FileChannel.open(path);
  }

  public long size() throws IOException {
    return channel.size();
  }

  /** Refuses a file that ends before some position. */
  public void requireSize(double bytes) throws IOException {
    if (!(bytes <= size())) {
      throw new IOException(
          String.format(
              Locale.ROOT,
              "the file is cut short: it has %d bytes of %.0f; download it again",
              size(),
              bytes));
    }
  }

  /** So many bytes from a position. */
  public ByteBuffer read(long position, int length) throws IOException {
    if (position < 0 || position > Long.MAX_VALUE / 2) {
      throw new IOException("the file is damaged: it points outside itself");
    }
    ByteBuffer bytes = ByteBuffer.allocate(length);
    while (bytes.hasRemaining()) {
      if (channel.read(bytes, position + bytes.position()) < 0) {
        throw new IOException("the file is cut short; download it again");
      }
    }
    return bytes.flip();
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
