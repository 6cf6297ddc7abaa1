package org.shadownav.raster.gdal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.shadownav.api.Window;
import org.shadownav.base.Progress;
import org.shadownav.raster.Band;
import org.shadownav.raster.RasterFile;

/**
 * Gives a GeoTIFF the unknown cells that we found in it, so that gdalwarp does not blend them in.
 */
final class MaskedCopy {
  private static final int CELLS_A_READ = 1 << 22;
  private static final byte KNOWN = (byte) 255;

  private MaskedCopy() {}

  /**
   * The file under another name in a scratch folder, with a mask of the cells where a band is NaN.
   */
  static Path of(
      Path file, RasterFile raster, Band known, Path scratch, GdalTools tools, Progress progress)
      throws IOException {
    int columns = (int) raster.placement().columns();
    int rows = (int) raster.placement().rows();
    Path raw = scratch.resolve("mask.bil");
    try (OutputStream out = Files.newOutputStream(raw)) {
      int step = Math.max(1, CELLS_A_READ / columns);
      for (int row = 0; row < rows; row += step) {
        float[] values = known.read(new Window(0, row, columns, Math.min(step, rows - row), 1));
        byte[] mask = new byte[values.length];
        for (int i = 0; i < mask.length; i++) {
          mask[i] = Float.isNaN(values[i]) ? 0 : KNOWN;
        }
        out.write(mask);
        progress.reached((double) row / rows);
      }
    }
    Files.writeString(
        scratch.resolve("mask.hdr"), "NCOLS " + columns + "\nNROWS " + rows + "\nNBITS 8\n");
    Path copy = scratch.resolve("masked.tif");
    List<String> command =
        new ArrayList<>(
            List.of(
                "gdal_translate",
                "-of",
                "GTiff",
                "-co",
                "COMPRESS=DEFLATE",
                "-co",
                "BIGTIFF=IF_SAFER"));
    for (int band = 1; band <= raster.bands().size(); band++) {
      // The flag 2 says that one mask serves every band.
      command.addAll(List.of("-mo", "INTERNAL_MASK_FLAGS_" + band + "=2"));
    }
    command.addAll(List.of(raw.toString(), copy + ".msk"));
    tools.run(command, "", scratch, progress);
    if (Files.exists(Path.of(file + ".aux.xml"))) {
      Files.copy(Path.of(file + ".aux.xml"), Path.of(copy + ".aux.xml"));
    }
    return Files.copy(file, copy);
  }
}
