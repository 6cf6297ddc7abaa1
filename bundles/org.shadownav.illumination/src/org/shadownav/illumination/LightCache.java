package org.shadownav.illumination;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.zip.CRC32C;
import org.shadownav.api.Grid;
import org.shadownav.base.InputException;
import org.shadownav.base.Product;
import org.shadownav.base.file.Digest;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.terrain.Raster;

/** One entry of the user's cache of light maps. One that is damaged counts as missing. */
final class LightCache {
  /** Raise it when a change to the method changes the maps. */
  private static final int METHOD = 1;

  private static final long MOST_BYTES = 1L << 30;
  private static final int LAYERS = 4;

  private final Path folder = Product.userFolder("XDG_CACHE_HOME", ".cache").resolve("light");
  private final Path file;

  LightCache(String subject) {
    file = folder.resolve(Digest.ofText(METHOD + " " + subject) + ".bin");
  }

  Optional<LightMaps> read(Grid grid) {
    int cells = grid.columns() * grid.rows();
    try {
      if (Files.size(file) != size(cells)) {
        return Optional.empty();
      }
      ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file));
      if (bytes.getLong() != checksum(bytes.array())) {
        return Optional.empty();
      }
      FloatBuffer numbers = bytes.asFloatBuffer();
      Supplier<Raster> next =
          () -> {
            float[] values = new float[cells];
            numbers.get(values);
            return new Raster(grid, values);
          };
      file.toFile().setLastModified(System.currentTimeMillis());
      return Optional.of(new LightMaps(next.get(), next.get(), next.get(), next.get()));
    } catch (IOException missing) {
      return Optional.empty();
    }
  }

  /** Stores maps if it can, and gives them back either way. */
  LightMaps keep(LightMaps maps) {
    ByteBuffer bytes = ByteBuffer.allocate((int) size(maps.psr().size())).putLong(0);
    for (Raster raster : maps.all()) {
      for (int cell = 0; cell < raster.size(); cell++) {
        bytes.putFloat(raster.get(cell));
      }
    }
    try (OutputFiles files = new OutputFiles(List.of())) {
      files.add(file, bytes.putLong(0, checksum(bytes.array())).array());
      files.commit();
      prune();
    } catch (InputException e) {
      System.err.println("shadownav: warning: the light maps are not cached: " + e.getMessage());
    }
    return maps;
  }

  /** Deletes those used longest ago, down to the limit. */
  private void prune() {
    Map<File, Long> used = new HashMap<>();
    for (File entry : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
      used.put(entry, entry.lastModified());
    }
    long total = 0;
    for (File entry :
        used.keySet().stream()
            .sorted(Comparator.comparingLong(entry -> -used.getOrDefault(entry, 0L)))
            .toList()) {
      total += entry.length();
      if (total > MOST_BYTES) {
        entry.delete();
      }
    }
  }

  private static long size(long cells) {
    return Long.BYTES + cells * LAYERS * Float.BYTES;
  }

  private static long checksum(byte[] bytes) {
    CRC32C sum = new CRC32C();
    sum.update(bytes, Long.BYTES, bytes.length - Long.BYTES);
    return sum.getValue();
  }
}
