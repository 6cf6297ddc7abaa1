package org.shadownav.imagery;

import java.awt.Point;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.awt.image.PixelInterleavedSampleModel;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Hashtable;
import java.util.List;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import org.shadownav.api.ElevationModel;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Projection;
import org.shadownav.api.Window;
import org.shadownav.base.file.ImageFile;
import org.shadownav.base.text.Text;

/**
 * A picture with no georeferencing, such as a PNG or a JPEG. Its top left corner is (0, 0). These
 * formats can only be decoded from the top, so that is done once; a large one goes into a temporary
 * file.
 */
final class PlainImage implements ElevationModel {
  private static final long MOST_PIXELS_IN_HEAP = 1 << 24;

  private final BufferedImage image;
  private final Grid grid;
  private final List<String> notes;

  private PlainImage(BufferedImage image, double resolution, List<String> notes) {
    this.notes = List.copyOf(notes);
    this.image = image;
    grid =
        new Grid(new MapPoint(0, 0), resolution, resolution, image.getWidth(), image.getHeight());
  }

  static boolean isNamedAsOne(String location) {
    return location.matches("(?is).*\\.(png|jpe?g)");
  }

  static PlainImage open(Path file, double resolution) throws IOException {
    return open(file, resolution, MOST_PIXELS_IN_HEAP);
  }

  static PlainImage open(Path file, double resolution, long mostPixelsInHeap) throws IOException {
    List<String> notes = new ArrayList<>();
    return new PlainImage(
        ImageFile.read(file, reader -> decode(reader, mostPixelsInHeap), notes::add)
            .orElseThrow(
                () -> new IOException("it cannot be read: this is not a PNG or JPEG picture")),
        resolution,
        notes);
  }

  private static BufferedImage decode(ImageReader reader, long mostPixelsInHeap)
      throws IOException {
    int width = reader.getWidth(0);
    int height = reader.getHeight(0);
    ImageTypeSpecifier type = reader.getImageTypes(0).next();
    long samples = (long) width * height * type.getNumBands();
    if (samples > Integer.MAX_VALUE - 2) {
      throw new IOException(
          Text.format(
              "its %d by %d pixels are too many for this format; convert it to a GeoTIFF",
              width, height));
    }
    BufferedImage image;
    if ((long) width * height > mostPixelsInHeap
        && type.getSampleModel() instanceof PixelInterleavedSampleModel layout
        && MappedSamples.holds(layout.getDataType())) {
      WritableRaster mapped =
          java.awt.image.Raster.createWritableRaster(
              type.getSampleModel(width, height),
              new MappedSamples(layout.getDataType(), (int) samples),
              new Point());
      image = new BufferedImage(type.getColorModel(), mapped, false, new Hashtable<>());
      decodeInto(image, reader);
    } else {
      image = reader.read(0);
    }
    return image;
  }

  private static void decodeInto(BufferedImage image, ImageReader reader) throws IOException {
    ImageReadParam part = reader.getDefaultReadParam();
    if (!reader.getFormatName().regionMatches(true, 0, "tif", 0, 3)) {
      part.setDestination(image);
      reader.read(0, part);
      return;
    }
    // The TIFF reader writes only to the heap, but can begin at any row.
    int rows = (int) Math.max(1, MOST_PIXELS_IN_HEAP / image.getWidth());
    for (int row = 0; row < image.getHeight(); row += rows) {
      part.setSourceRegion(new java.awt.Rectangle(0, row, image.getWidth(), rows));
      image.getRaster().setRect(0, row, reader.read(0, part).getRaster());
    }
  }

  @Override
  public Grid grid() {
    return grid;
  }

  @Override
  public List<String> notes() {
    return notes;
  }

  /** A plane of true scale. Where it lies on the Moon means nothing. */
  @Override
  public Projection projection() {
    return Projection.southPolar();
  }

  @Override
  public float[] read(Window window) {
    float[] values = new float[window.columns() * window.rows()];
    for (int j = 0; j < window.rows(); j++) {
      for (int i = 0; i < window.columns(); i++) {
        values[j * window.columns() + i] =
            grey(window.column() + i * window.step(), window.row() + j * window.step());
      }
    }
    return values;
  }

  private float grey(int column, int row) {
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
}
