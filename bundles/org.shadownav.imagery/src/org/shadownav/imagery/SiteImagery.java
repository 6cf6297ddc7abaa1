package org.shadownav.imagery;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;
import org.shadownav.api.Settings;
import org.shadownav.base.InputException;
import org.shadownav.base.Progress;
import org.shadownav.base.text.Text;
import org.shadownav.gis.Bounds;
import org.shadownav.landmarks.imaged.CraterEdits;
import org.shadownav.landmarks.imaged.CraterSurvey;
import org.shadownav.landmarks.imaged.ImagedMap;
import org.shadownav.landmarks.imaged.SiteImage;
import org.shadownav.plugins.InstalledPlugin;
import org.shadownav.plugins.PluginSet;
import org.shadownav.terrain.Raster;
import org.shadownav.terrain.Terrain;

/** A site's orbital pictures, open on its plane. Safe to use from many threads. */
public final class SiteImagery implements AutoCloseable {
  /** That of a site with no pictures. */
  public static final SiteImagery NONE =
      new SiteImagery(List.of(), Projection.southPolar(), Optional.empty());

  private final List<PlacedPicture> pictures;
  private final Projection plane;
  private final Optional<Terrain> terrain;

  /**
   * What the search found out about one picture.
   *
   * @param azimuth of its light, in degrees clockwise from its top
   * @param litArea m² in which it could show craters
   */
  public record PictureFacts(
      PlacedPicture placed, double azimuth, double litArea, Optional<DemAlignment> alignment) {
    /** Its entry with the measured shift, to a tenth of a metre; as it was if there is none. */
    public SiteImage aligned() {
      return alignment
          .map(
              fit ->
                  placed
                      .entry()
                      .withShift(
                          new MapPoint(
                              Text.round(fit.shift().x(), 1), Text.round(fit.shift().y(), 1))))
          .orElse(placed.entry());
    }
  }

  /** The craters of all the pictures, and the facts of each, in the order given. */
  public record Result(CraterSurvey survey, List<PictureFacts> pictures) {}

  /** Takes charge of the pictures. With a terrain, only those parts that lie on it are searched. */
  public SiteImagery(List<PlacedPicture> pictures, Projection plane, Optional<Terrain> terrain) {
    this.pictures = List.copyOf(pictures);
    this.plane = plane;
    this.terrain = terrain;
  }

  /** Opens, searches and closes a site's pictures. The map needs no open file. */
  public static ImagedMap map(
      List<SiteImage> images,
      Terrain terrain,
      PluginSet plugins,
      Function<InstalledPlugin<?>, Settings> settingsOf,
      SearchOptions options,
      CraterEdits edits,
      boolean allowsUnlit,
      Progress progress) {
    try (SiteImagery imagery = open(images, terrain, plugins, settingsOf)) {
      return new ImagedMap(
          imagery
              .search(options, allowsUnlit, progress)
              .survey()
              .withBackdrop(
                  grid -> backdrop(grid, () -> open(images, terrain, plugins, settingsOf))),
          edits);
    }
  }

  /** A report is still worth writing when a picture or its map source has gone since the search. */
  private static Optional<Raster> backdrop(Grid grid, Supplier<SiteImagery> opener) {
    try (SiteImagery imagery = opener.get()) {
      float[] greys = new float[grid.columns() * grid.rows()];
      for (int i = 0; i < greys.length; i++) {
        MapPoint point = grid.centreOf(i % grid.columns(), i / grid.columns());
        greys[i] = (float) imagery.brightness(point.x(), point.y(), grid.cellWidth());
      }
      return Optional.of(new Raster(grid, greys));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /** Opens pictures on a terrain's plane, and refuses one that lies off it. */
  public static SiteImagery open(
      List<SiteImage> images,
      Terrain terrain,
      PluginSet plugins,
      Function<InstalledPlugin<?>, Settings> settingsOf) {
    return open(
        images,
        Optional.of(terrain),
        image -> Picture.open(image.location(), OptionalDouble.empty(), plugins, settingsOf));
  }

  /**
   * Opens pictures on a terrain's plane, or else on the first one's own. A picture with no
   * georeferencing must be alone.
   */
  public static SiteImagery open(
      List<SiteImage> images, Optional<Terrain> terrain, Function<SiteImage, Picture> opener) {
    if (images.isEmpty()) {
      return NONE;
    }
    List<Picture> opened = new ArrayList<>();
    try {
      images.forEach(image -> opened.add(opener.apply(image)));
      Projection plane = terrain.map(Terrain::projection).orElseGet(() -> planeOf(opened.get(0)));
      List<PlacedPicture> placed = new ArrayList<>();
      for (int i = 0; i < images.size(); i++) {
        if (!opened.get(i).isGeoreferenced() && (terrain.isPresent() || images.size() > 1)) {
          throw new InputException(
              images.get(i).location(),
              "it has no georeferencing, so it cannot be laid on a DEM or beside another picture;"
                  + " search it alone");
        }
        PlacedPicture picture = new PlacedPicture(opened.get(i), images.get(i), plane);
        terrain.ifPresent(site -> requireOn(site, picture));
        placed.add(picture);
      }
      return new SiteImagery(placed, plane, terrain);
    } catch (InputException e) {
      opened.forEach(Picture::close);
      throw e;
    }
  }

  /** Its own, unless that distorts shapes; then a stereographic plane about its middle. */
  private static Projection planeOf(Picture picture) {
    return picture.projection().isConformal()
        ? picture.projection()
        : Projection.stereographic(picture.middle(), 1, new MapPoint(0, 0));
  }

  private static void requireOn(Terrain terrain, PlacedPicture placed) {
    Bounds shared = placed.bounds().within(terrain.bounds());
    if (!(shared.width() > 0 && shared.height() > 0)) {
      Place site = terrain.projection().toPlace(terrain.bounds().centre());
      Place middle = placed.picture().middle();
      throw new InputException(
          placed.picture().location(),
          Text.format(
              "it lies off the site: its middle is at %s, which is %s from that of %s, at %s",
              Text.place(middle),
              Text.distance(middle.distanceTo(site)),
              terrain.location(),
              Text.place(site)));
    }
    SlopeLikeness.refuse(placed, terrain);
  }

  public List<PlacedPicture> pictures() {
    return pictures;
  }

  /** The pictures as relief is matched with them, the finest first. Each call makes them anew. */
  public List<LitPicture> lit(SearchOptions options) {
    return pictures.stream()
        .sorted(Comparator.comparingDouble(PlacedPicture::resolution))
        .map(one -> new LitPicture(one, options))
        .toList();
  }

  /** The same open pictures, each moved by some metres on the plane. */
  public SiteImagery moved(MapPoint by) {
    return new SiteImagery(
        pictures.stream()
            .map(
                one ->
                    new PlacedPicture(
                        one.picture(),
                        one.entry().withShift(one.entry().shift().plus(by.x(), by.y())),
                        plane))
            .toList(),
        plane,
        terrain);
  }

  public Projection plane() {
    return plane;
  }

  /** The rectangle around one or more pictures, within the terrain. */
  public Bounds bounds() {
    Bounds all =
        Bounds.around(
            pictures.stream()
                .map(PlacedPicture::bounds)
                .flatMap(
                    one ->
                        Stream.of(
                            new MapPoint(one.minX(), one.minY()),
                            new MapPoint(one.maxX(), one.maxY())))
                .toList());
    return terrain.map(site -> all.within(site.bounds())).orElse(all);
  }

  /**
   * The grey from 0 to 1 at a point, among samples so many metres apart; NaN where there is no
   * picture. Where several overlap, the first that is not in shadow there is shown.
   */
  public double brightness(double x, double y, double spacing) {
    double shown = Double.NaN;
    for (int i = 0; i < pictures.size() && !(shown > 0.08); i++) {
      double grey = pictures.get(i).brightness(x, y, spacing);
      shown = grey > shown || Double.isNaN(shown) ? grey : shown;
    }
    return shown;
  }

  /** Finds the craters, and refuses a picture that has nothing lit on the site. */
  public Result search(SearchOptions options, Progress progress) {
    return search(options, false, progress);
  }

  /** The same, but if unlit pictures are allowed, as for relief, it only notes them. */
  public Result search(SearchOptions options, boolean allowsUnlit, Progress progress) {
    Runnable release = new PluginSet(List.of(options.finder())).hold();
    try {
      List<PictureSearch> searches = new ArrayList<>();
      List<PictureFacts> facts = new ArrayList<>();
      List<String> notes = new ArrayList<>();
      for (PlacedPicture placed : pictures) {
        int done = pictures.indexOf(placed);
        PictureSearch search =
            PictureSearch.of(
                placed,
                bounds(),
                options,
                share -> progress.reached((done + share) / pictures.size()));
        if (search.litArea() == 0) {
          if (!allowsUnlit) {
            throw placed.picture().nothingLit();
          }
          notes.add(
              placed.picture().name()
                  + ": it holds only shadow, noise or blanks, so it gives neither craters nor"
                  + " relief.");
          continue;
        }
        searches.add(search);
        facts.add(
            new PictureFacts(
                placed,
                search.azimuth(),
                search.litArea(),
                terrain.flatMap(site -> DemAlignment.of(search, site))));
        notes.add(
            String.join(
                " ",
                Stream.of(
                        List.of(describe(facts.get(facts.size() - 1))),
                        placed.picture().notes(),
                        search.notes())
                    .flatMap(List::stream)
                    .toList()));
      }
      if (options.statedAccuracy().isEmpty()) {
        notes.add(
            "The finder "
                + Text.quote(options.finder().id())
                + " states no accuracy, so a poor one is assumed.");
      }
      return new Result(SurveyMerge.of(searches, plane, options.accuracy(), notes), facts);
    } finally {
      release.run();
    }
  }

  private String describe(PictureFacts facts) {
    PlacedPicture placed = facts.placed();
    MapPoint shift = placed.entry().shift();
    String text =
        Text.format(
            "%s: %s%s m a pixel, %s km² lit from %.0f° (%s).",
            placed.picture().name(),
            placed.picture().isSynthetic() ? "synthetic, " : "",
            Text.plain(placed.resolution(), 2),
            Text.plain(facts.litArea() / 1e6, 3),
            facts.azimuth(),
            placed.entry().light().isPresent() ? "as given" : "worked out from its shading");
    if (shift.x() != 0 || shift.y() != 0) {
      text += Text.format(" It is shifted by %.1f,%.1f m.", shift.x(), shift.y());
    }
    return terrain.isEmpty()
        ? text
        : text
            + facts
                .alignment()
                .map(
                    fit ->
                        Text.format(
                            " It fits the shaded DEM best with a shift of %s,%s m (correlation"
                                + " %.2f).",
                            Text.plain(fit.shift().x(), 1),
                            Text.plain(fit.shift().y(), 1),
                            fit.correlation()))
                .orElse(" The DEM shows too little of its relief to measure its shift.");
  }

  @Override
  public void close() {
    pictures.forEach(placed -> placed.picture().close());
  }
}
