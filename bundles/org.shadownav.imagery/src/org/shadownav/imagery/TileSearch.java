package org.shadownav.imagery;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.shadownav.api.Crater;
import org.shadownav.api.FloatImage;
import org.shadownav.api.FoundCrater;
import org.shadownav.api.MapPoint;
import org.shadownav.api.OrbitalImage;
import org.shadownav.base.Progress;
import org.shadownav.base.file.Digest;
import org.shadownav.base.text.Text;
import org.shadownav.imagery.shading.LightMap;
import org.shadownav.imagery.shading.Resampling;
import org.shadownav.imagery.shading.SeamLevelling;
import org.shadownav.imagery.shading.Shading;
import org.shadownav.landmarks.imaged.CraterEdits;
import org.shadownav.landmarks.imaged.LightDirection;
import org.shadownav.landmarks.imaged.SiteImage;
import org.shadownav.plugins.PluginGuard;

/** Searches the tiles of one picture, or takes their results from the cache. */
public final class TileSearch {
  /** Binned pixels across the widest crater that is taken from a tile. */
  static final double WIDEST = 100;

  /** Pixels beyond its tile within which a centre is kept, so that none is lost between two. */
  private static final double SLACK = 4;

  /** A crater needs this share of the points on a ring inside its rim to be on the picture. */
  private static final double LEAST_KNOWN = 0.8;

  private static final int RING = 16;

  private final Picture picture;
  private final SearchOptions options;
  private final OptionalDouble elevation;
  private final double finest;
  private final SiteImage entry;
  private final TileResultCache cache;

  /** With the light that a picture's entry gives, if it gives one. */
  public TileSearch(Picture picture, SiteImage entry, SearchOptions options) {
    this.picture = picture;
    this.entry = entry;
    this.options = options;
    elevation = entry.light().stream().mapToDouble(LightDirection::elevation).findFirst();
    finest = options.accuracy().smallest();
    cache = new TileResultCache(picture, options);
  }

  /** Where the picture's results are kept. */
  public Optional<Path> cacheFolder() {
    return cache.folder();
  }

  /** Why results could not be kept; empty if they could. */
  String cacheFailure() {
    return cache.failure();
  }

  /** What a {@link RemoteTileSearch} was asked for, in the same order. */
  public List<String> answer(List<String> tiles) {
    return TileThreads.map(
        tiles.stream().map(Tile::parse).toList(),
        tile -> text(tile, givenAzimuth()),
        options.threads(),
        Progress.SILENT);
  }

  /** In order, with the light as it is given, or as each tile's shading says. */
  List<TileResult> results(List<Tile> tiles, Progress progress) {
    OptionalDouble azimuth = givenAzimuth();
    if (options.remote().isEmpty()) {
      return TileThreads.map(tiles, tile -> result(tile, azimuth), options.threads(), progress);
    }
    List<String> keys =
        TileThreads.map(
            tiles,
            tile -> key(tile, read(tile), azimuth),
            options.threads(),
            reading -> progress.reached(0));
    Map<Integer, TileResult> results = new TreeMap<>();
    List<Integer> missing = new ArrayList<>();
    for (int i = 0; i < tiles.size(); i++) {
      int index = i;
      cache
          .read(keys.get(i))
          .ifPresentOrElse(
              text -> results.put(index, TileResult.parse(text)), () -> missing.add(index));
    }
    options
        .remote()
        .orElseThrow()
        .search(
            entry,
            missing.stream().map(index -> tiles.get(index).line()).toList(),
            progress,
            (text, asked) ->
                results.put(
                    missing.get(asked),
                    TileResult.parse(cache.keep(keys.get(missing.get(asked)), text))));
    return List.copyOf(results.values());
  }

  /** With the light from an azimuth, or from wherever the tile's shading says. */
  TileResult result(Tile tile, OptionalDouble azimuth) {
    // As it is stored, so that the first search and the later ones give the same result.
    return TileResult.parse(text(tile, azimuth));
  }

  /** The factors by which the dim parts of a padded tile are raised. */
  FloatImage gains(Tile tile) {
    return new Shading(read(tile)).gains();
  }

  private OptionalDouble givenAzimuth() {
    return entry.light().stream().mapToDouble(LightDirection::azimuth).findFirst();
  }

  private FloatImage read(Tile tile) {
    return tile.padded(picture.grid()).read(picture);
  }

  private String key(Tile tile, FloatImage stored, OptionalDouble azimuth) {
    double[] pixel = picture.pixelSize(tile.column(), tile.row());
    return Digest.ofText(
            Text.format("%s %.6f %.6f %s %s ", tile.line(), pixel[0], pixel[1], azimuth, elevation)
                + Picture.digestOf(stored.toArray()))
        .substring(0, 32);
  }

  private String text(Tile tile, OptionalDouble azimuth) {
    FloatImage stored = read(tile);
    String key = key(tile, stored, azimuth);
    return cache.read(key).orElseGet(() -> cache.keep(key, search(tile, stored, azimuth).text()));
  }

  private TileResult search(Tile tile, FloatImage raw, OptionalDouble azimuth) {
    FloatImage stored = LightMap.levelled(raw);
    double[] pixel =
        picture.pixelSize(tile.column() + tile.columns() / 2.0, tile.row() + tile.rows() / 2.0);
    double aspect = Math.max(0.125, Math.min(4, pixel[0] / pixel[1]));
    FloatImage visibility = Visibility.of(stored, finest * Math.max(1, aspect));
    float[] sizes = visibility.toArray();
    if (IntStream.range(0, sizes.length).allMatch(i -> Float.isInfinite(sizes[i]))) {
      return TileResult.blind(visibility);
    }
    int width =
        Math.abs(aspect - 1) < 0.01 ? stored.width() : (int) Math.ceil(stored.width() * aspect);
    FloatImage square = Resampling.withWidth(stored, width);
    double resolution = pixel[1] * tile.binning();
    // Levelling may raise a shadow's noise too, so it has no say in what counts as lit.
    Optional<FloatImage> joined = SeamLevelling.of(raw).map(LightMap::levelled);
    Shading shading =
        new Shading(
            Resampling.withWidth(Visibility.litPart(joined.orElse(stored), visibility), width));
    Lit lit =
        find(
            joined.map(level -> Resampling.withWidth(level, width)).orElse(square),
            resolution,
            shading,
            azimuth);
    double squeeze = (double) stored.width() / width;
    List<FoundCrater> craters = kept(lit, tile, square, visibility, squeeze, pixel[1]);
    if (craters.stream().noneMatch(found -> found.confidence() >= CraterEdits.NONE.threshold())
        && !shading.isCertain()) {
      // Compression gives noise some structure, but neither a direction of light nor craters.
      return TileResult.blind(visibility);
    }
    float[] lights = new float[sizes.length];
    for (int i = 0; i < lights.length; i++) {
      lights[i] =
          LightMap.at(
              lit.lights(),
              (i % visibility.width() + 0.5) * Visibility.BLOCK / squeeze,
              (Math.floorDiv(i, visibility.width()) + 0.5) * Visibility.BLOCK);
    }
    return new TileResult(
        craters,
        visibility,
        new FloatImage(visibility.width(), visibility.height(), lights),
        azimuth.isPresent() && shading.contradicts(azimuth.getAsDouble())
            ? 0
            : shading.anisotropy(lit.lights()));
  }

  /**
   * Those that belong to a tile and lie on lit ground, in the picture's pixels.
   *
   * @param squeeze the picture's columns in one column of the square tile
   * @param rowHeight metres of ground in one of the picture's rows
   */
  private List<FoundCrater> kept(
      Lit lit,
      Tile tile,
      FloatImage square,
      FloatImage visibility,
      double squeeze,
      double rowHeight) {
    Tile padded = tile.padded(picture.grid());
    double resolution = rowHeight * tile.binning();
    List<FoundCrater> craters = new ArrayList<>();
    for (FoundCrater found : lit.craters()) {
      double x = found.crater().centre().x() / resolution;
      double y = -found.crater().centre().y() / resolution;
      double diameter = found.crater().diameter() / resolution;
      double column = x * squeeze;
      MapPoint centre =
          new MapPoint(
              padded.column() + column * tile.binning(), padded.row() + y * tile.binning());
      // A shadow that blinds the picture itself may be too narrow to blind its reduced copy.
      boolean nearShadow =
          tile.binning() > 1
              || shareOfRing(
                      column,
                      y,
                      0.5 * diameter,
                      (i, j) -> Float.isInfinite(Visibility.at(visibility, i, j)))
                  > 0;
      if (diameter <= WIDEST
          && tile.reaches(centre.x(), centre.y(), SLACK * tile.binning())
          && shareOfRing(x, y, 0.4 * diameter, (i, j) -> !Float.isNaN(square.get(i, j)))
              >= LEAST_KNOWN
          && shareOfRing(
                  column,
                  y,
                  0.5 * diameter,
                  (i, j) -> Visibility.at(visibility, i, j) < 2 * diameter)
              > 0.4
          && !(nearShadow
              && ShadowEdge.explains(square, x, y, diameter, LightMap.at(lit.lights(), x, y)))) {
        craters.add(scaled(found, centre, 1 / rowHeight));
      }
    }
    return craters;
  }

  /** Craters, with the light of each block of {@link Shading}. */
  private record Lit(List<FoundCrater> craters, FloatImage lights) {}

  /** The finder tries each light that the shading shows, and both sides if it leaves that open. */
  private Lit find(FloatImage square, double resolution, Shading shading, OptionalDouble given) {
    List<Double> regional = given.isPresent() ? List.of(given.getAsDouble()) : shading.regional();
    Map<Double, List<FoundCrater>> found = new LinkedHashMap<>();
    for (double azimuth : regional.isEmpty() ? shading.single() : regional) {
      found.put(
          azimuth,
          PluginGuard.find(
              options.finder(),
              new OrbitalImage(square, resolution, azimuth, elevation),
              options.settings()));
    }
    if (regional.isEmpty()) {
      found
          .keySet()
          .retainAll(
              List.of(
                  Collections.max(
                          found.entrySet(),
                          Comparator.comparingDouble(
                              light ->
                                  light.getValue().stream().mapToDouble(LightMap::evidence).sum()))
                      .getKey()));
    }
    FloatImage lights = LightMap.of(shading, found, resolution);
    List<FoundCrater> craters = new ArrayList<>();
    found.forEach(
        (azimuth, under) ->
            under.stream()
                .filter(one -> LightMap.isUnder(lights, azimuth, one, resolution))
                .forEach(craters::add));
    return new Lit(craters, lights);
  }

  private static double shareOfRing(
      double x, double y, double radius, BiPredicate<Integer, Integer> test) {
    return IntStream.range(0, RING)
            .filter(
                i ->
                    test.test(
                        (int) Math.floor(x + radius * Math.cos(2 * Math.PI * i / RING)),
                        (int) Math.floor(y + radius * Math.sin(2 * Math.PI * i / RING))))
            .count()
        / (double) RING;
  }

  /** The same crater at another place, with its sizes multiplied. */
  static FoundCrater scaled(FoundCrater found, MapPoint centre, double factor) {
    Crater crater = found.crater();
    return new FoundCrater(
        new Crater(
            centre,
            crater.diameter() * factor,
            crater.depth().stream().map(depth -> depth * factor).findFirst()),
        found.confidence());
  }
}
