package org.shadownav.imagery;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.OptionalDouble;
import org.shadownav.api.Crater;
import org.shadownav.api.FloatImage;
import org.shadownav.api.FoundCrater;
import org.shadownav.api.MapPoint;

/**
 * What the search of one tile gave.
 *
 * @param craters with centres as column and row of the picture, and sizes in its rows
 * @param visibility of the padded tile, as {@link Visibility} gives it but in rows
 * @param lights the azimuth of the light in each of the same blocks; NaN if nothing is lit
 * @param anisotropy of the shading along those lights
 */
record TileResult(
    List<FoundCrater> craters, FloatImage visibility, FloatImage lights, double anisotropy) {
  static TileResult blind(FloatImage blocks) {
    float[] values = new float[blocks.width() * blocks.height()];
    Arrays.fill(values, Float.POSITIVE_INFINITY);
    FloatImage sizes = new FloatImage(blocks.width(), blocks.height(), values.clone());
    Arrays.fill(values, Float.NaN);
    return new TileResult(
        List.of(), sizes, new FloatImage(blocks.width(), blocks.height(), values), Double.NaN);
  }

  /** Floats in Base64, for the cache. */
  String text() {
    float[] sizes = visibility.toArray();
    ByteBuffer bytes =
        ByteBuffer.allocate(Float.BYTES * (3 + 2 * sizes.length + 5 * craters.size()));
    FloatBuffer floats = bytes.asFloatBuffer();
    floats
        .put((float) anisotropy)
        .put(visibility.width())
        .put(visibility.height())
        .put(sizes)
        .put(lights.toArray());
    for (FoundCrater found : craters) {
      Crater crater = found.crater();
      floats
          .put((float) crater.centre().x())
          .put((float) crater.centre().y())
          .put((float) crater.diameter())
          .put((float) crater.depth().orElse(0))
          .put((float) found.confidence());
    }
    return Base64.getEncoder().encodeToString(bytes.array());
  }

  static TileResult parse(String text) {
    FloatBuffer floats = ByteBuffer.wrap(Base64.getDecoder().decode(text)).asFloatBuffer();
    double anisotropy = floats.get();
    int width = (int) floats.get();
    float[] sizes = new float[width * (int) floats.get()];
    float[] lights = new float[sizes.length];
    floats.get(sizes).get(lights);
    List<FoundCrater> craters = new ArrayList<>();
    while (floats.hasRemaining()) {
      MapPoint centre = new MapPoint(floats.get(), floats.get());
      double diameter = floats.get();
      double depth = floats.get();
      craters.add(
          new FoundCrater(
              new Crater(
                  centre, diameter, depth > 0 ? OptionalDouble.of(depth) : OptionalDouble.empty()),
              floats.get()));
    }
    return new TileResult(
        craters,
        new FloatImage(width, sizes.length / width, sizes),
        new FloatImage(width, sizes.length / width, lights),
        anisotropy);
  }
}
