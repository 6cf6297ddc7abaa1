package org.shadownav.raster;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The files that one raster is read from. They are closed together. */
public final class OpenFiles implements Closeable {
  private final List<DataFile> files = new ArrayList<>();

  public DataFile open(Path path) throws IOException {
    DataFile file = new DataFile(path);
    files.add(file);
    return file;
  }

  @Override
  public void close() throws IOException {
    for (DataFile file : files) {
      file.close();
    }
  }
}
