package org.shadownav.imagery;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.shadownav.api.ElevationModel;
import org.shadownav.api.FloatImage;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.api.MapSource;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;
import org.shadownav.api.Settings;
import org.shadownav.api.Window;
import org.shadownav.base.InputException;
import org.shadownav.base.Progress;
import org.shadownav.base.file.Digest;
import org.shadownav.base.text.Text;
import org.shadownav.gis.Bounds;
import org.shadownav.gis.Companions;
import org.shadownav.imagery.shading.Stretch;
import org.shadownav.imagery.shading.WithoutFiller;
import org.shadownav.plugins.GuardedModel;
import org.shadownav.plugins.InstalledPlugin;
import org.shadownav.plugins.PluginSet;
import org.shadownav.terrain.Terrain;

/** An open orbital picture, read by window. Safe to use from many threads. */
public final class Picture implements AutoCloseable {
  /** At most so many pixels are read to judge a picture and to stretch it. */
  private static final double OVERVIEW = 500_000;

  private final Terrain cells;
  private final boolean georeferenced;
  private final Stretch stretch;
  private final String identity;
  private final List<String> notes;

  private Picture(ElevationModel stored, String location, boolean checked) {
    georeferenced = !(stored instanceof PlainImage);
    Grid grid = stored.grid();
    int step =
        (int)
            Math.max(
                1,
                Math.min(
                    Math.min(grid.columns(), grid.rows()),
                    Math.ceil(Math.sqrt((double) grid.columns() * grid.rows() / OVERVIEW))));
    int columns = grid.columns() / step;
    Window all = new Window(0, 0, columns, grid.rows() / step, step);
    ElevationModel model = WithoutFiller.of(stored, all);
    cells = new Terrain(model, location);
    try {
      notes = model.notes();
      float[] overview = cells.read(all);
      stretch = judge(overview, columns, checked);
      identity = grid + digestOf(overview);
    } catch (InputException e) {
      cells.close();
      throw e;
    }
  }

  /**
   * Opens a picture with the map source that accepts it.
   *
   * @param resolution metres in a pixel; with it, a picture with no georeferencing opens too
   * @param settingsOf the user's settings for a plug-in
   */
  public static Picture open(
      String location,
      OptionalDouble resolution,
      PluginSet plugins,
      Function<InstalledPlugin<?>, Settings> settingsOf) {
    File file = new File(location);
    boolean named = location.matches("[a-z][a-z0-9-]+:[^.]*") && !file.exists();
    if (!named && !file.isFile()) {
      throw new InputException(
          location, file.exists() ? "a folder or a device, not a picture" : "no such file");
    }
    String absolute = named ? location : file.getAbsolutePath();
    try {
      Optional<InstalledPlugin<MapSource>> source =
          plugins
              .readerFor(absolute, !named)
              .filter(
                  any ->
                      !PlainImage.isNamedAsOne(location)
                          || resolution.isEmpty() && Companions.of(file.toPath()).size() > 1);
      if (source.isEmpty()) {
        return plain(location, resolution);
      }

      Settings settings = settingsOf.apply(source.get());
      ElevationModel model;
      try {
        model =
            GuardedModel.openValues(
                source.get(), absolute, asPicture(source.get(), settings), Progress.SILENT);
      } catch (IOException e) {
        if (!location.matches("(?is).*\\.tiff?")
            || !String.valueOf(e.getMessage()).matches("(?s).*(georeferenc|no projection).*")) {
          throw e;
        }
        if (resolution.isEmpty()) {
          throw new IOException(
              e.getMessage()
                  + "; or search it alone with 'shadownav craters --image' and --resolution",
              e);
        }
        return plain(location, resolution);
      }
      return new Picture(
          model, location, !Boolean.FALSE.equals(settings.asMap().get("checkHeights")));
    } catch (IOException e) {
      throw InputException.of(location, e);
    }
  }

  /** A source that has the choice content=picture is given it, and so can apply a colour table. */
  private static Settings asPicture(InstalledPlugin<MapSource> source, Settings settings) {
    Map<String, Object> values = new HashMap<>(settings.asMap());
    values.put("content", "picture");
    return source.settings().stream()
            .anyMatch(
                setting -> setting.key().equals("content") && setting.choices().contains("picture"))
        ? Settings.of(source.settings(), values)
        : settings;
  }

  /** A picture that is in memory, or made as it is read. */
  public static Picture of(ElevationModel model, String name) {
    return new Picture(model, name, true);
  }

  private static Picture plain(String location, OptionalDouble resolution) throws IOException {
    if (!PlainImage.isNamedAsOne(location) && resolution.isEmpty()) {
      throw new IOException(
          "no map source reads this; expected a GeoTIFF, a PDS3 or PDS4 product, or an ISIS cube");
    }
    if (resolution.isEmpty()) {
      throw new IOException(
          "it has no georeferencing, so it cannot be laid on a site; 'shadownav craters --image'"
              + " reads it, given its metres for a pixel with --resolution");
    }
    return new Picture(
        PlainImage.open(Path.of(location), resolution.getAsDouble()), location, true);
  }

  private Stretch judge(float[] overview, int columns, boolean checked) {
    float[] sorted = overview.clone();
    Arrays.sort(sorted);
    int known =
        (int) IntStream.range(0, sorted.length).filter(i -> !Float.isNaN(sorted[i])).count();
    if (known == 0) {
      throw nothingLit();
    }
    float[] values = Arrays.copyOf(sorted, known);
    if (checked && HeightLikeness.holds(overview, columns, values)) {
      throw new InputException(
          location(),
          Text.format(
              "this is a DEM, not a picture: its values, from %s to %s, look like heights; give it"
                  + " as the DEM (--dem), or else --set map.checkHeights=false",
              Text.plain(sorted[0], 1), Text.plain(sorted[known - 1], 1)));
    }
    return Stretch.of(values);
  }

  static String digestOf(float[] pixels) {
    ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * pixels.length);
    bytes.asFloatBuffer().put(pixels);
    try {
      return Digest.of(new ByteArrayInputStream(bytes.array()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  InputException nothingLit() {
    return new InputException(
        location(),
        "nothing in it is lit: it holds only shadow, noise or blanks, so no crater can be found");
  }

  public String location() {
    return cells.location();
  }

  /** The name of its file, for lists and notes. */
  public String name() {
    return new File(location()).getName();
  }

  public boolean isGeoreferenced() {
    return georeferenced;
  }

  public boolean isSynthetic() {
    return cells.isSynthetic();
  }

  public Grid grid() {
    return cells.grid();
  }

  /** Its own projection, which need not keep shapes. */
  public Projection projection() {
    return cells.projection();
  }

  /** Where its middle lies on the Moon. */
  public Place middle() {
    return projection().toPlace(Bounds.of(grid()).centre());
  }

  /** What its map source says of how it was read. */
  List<String> notes() {
    return notes;
  }

  /** Tells it from other pictures by a sample of its pixels, wherever its file lies. */
  String identity() {
    return identity;
  }

  /** A position in pixels from the top left corner, on its own plane. */
  MapPoint pointAt(double column, double row) {
    return grid().topLeft().plus(column * grid().cellWidth(), -row * grid().cellHeight());
  }

  /** Metres of ground along a row and down a column of one pixel, at a position in pixels. */
  double[] pixelSize(double column, double row) {
    if (!georeferenced) {
      return new double[] {grid().cellWidth(), grid().cellHeight()};
    }
    Place here = projection().toPlace(pointAt(column, row));
    return new double[] {
      here.distanceTo(projection().toPlace(pointAt(column + 1, row))),
      here.distanceTo(projection().toPlace(pointAt(column, row + 1)))
    };
  }

  /** Metres of ground along the longer side of its middle pixel. */
  public double resolution() {
    double[] size = pixelSize(grid().columns() / 2.0, grid().rows() / 2.0);
    return Math.max(size[0], size[1]);
  }

  /** Brightness from about 0 to about 1, with NaN where it is blank. */
  FloatImage read(Window window) {
    float[] values = cells.read(window);
    for (int i = 0; i < values.length; i++) {
      values[i] = stretch.linear(values[i]);
    }
    return new FloatImage(window.columns(), window.rows(), values);
  }

  /** Brightness as {@link #read} gives it, at a point of its own plane; NaN if it has none. */
  double linear(MapPoint point, double spacing) {
    return stretch.linear(cells.overview(point.x(), point.y(), spacing));
  }

  /**
   * The grey to show at a point of its own plane, among samples so many metres apart; NaN if none.
   */
  double shown(MapPoint point, double spacing) {
    return stretch.shown(cells.overview(point.x(), point.y(), spacing));
  }

  @Override
  public void close() {
    cells.close();
  }
}
