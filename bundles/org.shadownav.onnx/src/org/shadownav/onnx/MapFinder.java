package org.shadownav.onnx;

import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.opencv.core.Core;
import org.opencv.core.Mat;
import org.opencv.core.Point;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;
import org.shadownav.api.Crater;
import org.shadownav.api.CraterFinder;
import org.shadownav.api.FloatImage;
import org.shadownav.api.FoundCrater;
import org.shadownav.api.OrbitalImage;
import org.shadownav.api.Setting;
import org.shadownav.api.Settings;
import org.shadownav.opencv.Mats;

/**
 * A network that maps the insides of craters in an orbital picture, or their rims.
 *
 * @param options values of {@link NetworkSettings#FINDER}
 * @param settings those of them that a mission may change
 */
public record MapFinder(
    String id, String label, Network network, Settings options, List<Setting<?>> settings)
    implements CraterFinder {
  /** Of a network with a fixed size, one part in so many at each border is not trusted. */
  private static final int BORDER = OutputMap.WIDEST_CROP;

  /** Tries it on a small picture, so that a network that does not fit is refused at once. */
  public void probe() {
    probabilities(InputPlanes.orbital(InputPlanes.probe()), options);
  }

  @Override
  public List<FoundCrater> find(OrbitalImage image, Settings given) {
    Settings values = NetworkSettings.changed(NetworkSettings.FINDER, options, given);
    FloatImage tile = image.brightness();
    Plane picture = InputPlanes.orbital(tile);
    int side = NetworkSettings.LIGHT.choices().indexOf(values.get(NetworkSettings.LIGHT)) - 1;
    Plane map =
        side < 0
            ? probabilities(picture, values)
            : turned(picture, image.lightAzimuth() - 90 * side, values);
    return CircleSearch.of(
            map,
            values.get(NetworkSettings.THRESHOLD),
            values.get(NetworkSettings.OUTPUT).equals(NetworkSettings.MASK))
        .stream()
        .filter(circle -> !Float.isNaN(tile.get((int) circle.x(), (int) circle.y())))
        .map(
            circle ->
                new FoundCrater(
                    new Crater(
                        image.pointAt(circle.x(), circle.y()),
                        2 * circle.radius() * image.resolution(),
                        OptionalDouble.empty()),
                    circle.confidence()))
        .toList();
  }

  /** Runs on a copy that is turned anticlockwise by some degrees, and turns the answer back. */
  private Plane turned(Plane picture, double degrees, Settings values) {
    double cos = Math.abs(Math.cos(Math.toRadians(degrees)));
    double sin = Math.abs(Math.sin(Math.toRadians(degrees)));
    int width = picture.width();
    int height = picture.height();
    Size size =
        new Size(Math.ceil(cos * width + sin * height), Math.ceil(sin * width + cos * height));
    try (Mats mats = new Mats()) {
      Mat turn =
          mats.keep(
              Imgproc.getRotationMatrix2D(
                  new Point((width - 1) / 2.0, (height - 1) / 2.0), degrees, 1));
      turn.put(0, 2, turn.get(0, 2)[0] + (size.width - width) / 2);
      turn.put(1, 2, turn.get(1, 2)[0] + (size.height - height) / 2);
      Mat copy = mats.next();
      Imgproc.warpAffine(
          mats.of(picture.image()), copy, turn, size, Imgproc.INTER_LINEAR, Core.BORDER_REPLICATE);
      Mat map = mats.of(probabilities(Plane.of(Mats.image(copy)), values).image());
      Imgproc.warpAffine(
          map,
          copy,
          turn,
          new Size(width, height),
          Imgproc.INTER_LINEAR | Imgproc.WARP_INVERSE_MAP);
      return Plane.of(Mats.image(copy));
    }
  }

  /** A network of a fixed size sees overlapping windows, so that craters keep their size. */
  private Plane probabilities(Plane picture, Settings values) {
    int planes = network.planes() < 0 ? 1 : network.planes();
    if (planes != 1 && planes != 3) {
      throw network.misfit("for a finder, expected one float input of [1, 1 or 3, height, width]");
    }
    int width = picture.width();
    int height = picture.height();
    int columns = network.columns(width);
    int rows = network.rows(height);
    int across = columns < width ? columns / BORDER : 0;
    int down = rows < height ? rows / BORDER : 0;
    float[] map = new float[width * height];
    for (int top = 0; top < height; top += rows - 2 * down) {
      for (int left = 0; left < width; left += columns - 2 * across) {
        Plane window = picture.window(left - across, top - down, columns, rows);
        float[] part = network.probabilities(Collections.nCopies(planes, window), values).values();
        for (int row = 0; row < Math.min(rows - 2 * down, height - top); row++) {
          System.arraycopy(
              part,
              (row + down) * columns + across,
              map,
              (top + row) * width + left,
              Math.min(columns - 2 * across, width - left));
        }
      }
    }
    return new Plane(width, height, map);
  }
}
