package org.shadownav.imagery;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.shadownav.api.ElevationModel;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Projection;
import org.shadownav.api.Window;

/**
 * A picture with no georeferencing, such as a PNG or a JPEG. Its top left corner is (0, 0). These
 * formats can only be decoded from the top, so it is read in bands of whole rows.
 */
final class PlainImage implements ElevationModel {
  private static final int BAND_PIXELS = 1 << 24;
  private static final int BANDS_KEPT = 3;

  private final ImageInputStream stream;
  private final ImageReader reader;
  private final Grid grid;
  private final int bandRows;
  private final Map<Integer, BufferedImage> bands = new LinkedHashMap<>();

  private PlainImage(ImageInputStream stream, ImageReader reader, double resolution)
      throws IOException {
    this.stream = stream;
    this.reader = reader;
    reader.setInput(stream, false, true);
    grid =
        new Grid(
            new MapPoint(0, 0), resolution, resolution, reader.getWidth(0), reader.getHeight(0));
    bandRows = Math.max(1, BAND_PIXELS / grid.columns());
  }

  static boolean isNamedAsOne(String location) {
    return location.matches("(?is).*\\.(png|jpe?g)");
  }

  static PlainImage open(Path file, double resolution) throws IOException {
    ImageInputStream stream = new FileImageInputStream(file.toFile());
    try {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(stream);
      if (!readers.hasNext()) {
        throw new IOException("this is not a PNG or JPEG picture");
      }
      return new PlainImage(stream, readers.next(), resolution);
    } catch (IOException | RuntimeException e) {
      stream.close();
      throw new IOException("it cannot be read: " + e.getMessage(), e);
    }
  }

  @Override
  public Grid grid() {
    return grid;
  }

  /** A plane of true scale. Where it lies on the Moon means nothing. */
  @Override
  public Projection projection() {
    return Projection.southPolar();
  }

  @Override
  public synchronized float[] read(Window window) throws IOException {
    float[] values = new float[window.columns() * window.rows()];
    int step = window.step();
    if (step > 1 && grid.rows() > BANDS_KEPT * bandRows) {
      BufferedImage thinned =
          decode(
              new Rectangle(
                  window.column(), window.row(), window.columns() * step, window.rows() * step),
              step);

      for (int i = 0; i < values.length; i++) {
        values[i] = grey(thinned, i % window.columns(), i / window.columns());
      }
      return values;
    }
    for (int j = 0; j < window.rows(); j++) {
      int row = window.row() + j * step;
      BufferedImage band = band(row / bandRows);
      for (int i = 0; i < window.columns(); i++) {
        values[j * window.columns() + i] = grey(band, window.column() + i * step, row % bandRows);
      }
    }
    return values;
  }

  private BufferedImage band(int number) throws IOException {
    BufferedImage band = bands.get(number);
    if (band == null) {
      if (bands.size() == BANDS_KEPT) {
        bands.remove(bands.keySet().iterator().next());
      }
      band = decode(new Rectangle(0, number * bandRows, grid.columns(), bandRows), 1);
      bands.put(number, band);
    }
    return band;
  }

  private BufferedImage decode(Rectangle region, int step) throws IOException {
    ImageReadParam part = reader.getDefaultReadParam();
    part.setSourceRegion(region);
    part.setSourceSubsampling(step, step, 0, 0);
    try {
      return reader.read(0, part);
    } catch (IOException | RuntimeException e) {
      throw new IOException("it is damaged or cut short: " + e.getMessage(), e);
    }
  }

  /** The stored number, or the mean of the colours; NaN where the picture is transparent. */
  private static float grey(BufferedImage image, int column, int row) {
    if (image.getColorModel() instanceof IndexColorModel) {
      int colour = image.getRGB(column, row);
      return colour >>> 24 == 0
          ? Float.NaN
          : ((colour >> 16 & 0xff) + (colour >> 8 & 0xff) + (colour & 0xff)) / 3f;
    }
    WritableRaster samples = image.getRaster();
    int colours = image.getColorModel().getNumColorComponents();
    if (image.getColorModel().hasAlpha() && samples.getSample(column, row, colours) == 0) {
      return Float.NaN;
    }
    float sum = 0;
    for (int band = 0; band < colours; band++) {
      sum += samples.getSampleFloat(column, row, band);
    }
    return Math.abs(sum) < 1e30f ? sum / colours : Float.NaN;
  }

  @Override
  public synchronized void close() throws IOException {
    reader.dispose();
    stream.close();
  }
}
