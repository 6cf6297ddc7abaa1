package org.shadownav.mission;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.shadownav.api.Place;
import org.shadownav.base.text.Text;
import org.shadownav.gis.Companions;
import org.shadownav.landmarks.imaged.SiteImage;
import org.shadownav.mission.layers.SiteLayer;

/**
 * Where a mission's ground comes from.
 *
 * @param dem the path of a file, or {@code scheme:name} for terrain that is no file
 * @param craters a crater catalogue
 * @param far a wider DEM for the horizon, named as {@code dem} is
 * @param coarse a DEM to drive on around the first, and in its holes
 * @param centre where to work on a DEM that covers much of the Moon
 * @param craterUnit {@code m} or {@code km}, for a catalogue that states no unit
 * @param images its orbital pictures
 * @param layers further quantities over it, such as temperatures
 */
public record Site(
    String dem,
    Optional<Path> craters,
    Optional<String> far,
    Optional<String> coarse,
    Optional<Place> centre,
    Optional<String> craterUnit,
    List<SiteImage> images,
    List<SiteLayer> layers) {
  public Site {
    images = List.copyOf(images);
    layers = List.copyOf(layers);
    Set<String> names = new HashSet<>();
    for (SiteLayer layer : layers) {
      if (!names.add(layer.name())) {
        throw new IllegalArgumentException("two layers are named " + Text.quote(layer.name()));
      }
    }
    if (!craterUnit.orElse("m").matches("k?m")) {
      throw new IllegalArgumentException(
          "the craters' unit is " + Text.quote(craterUnit.orElseThrow()) + "; expected m or km");
    }
  }

  /** A DEM alone. */
  public static Site of(String dem) {
    return new Site(
        dem,
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        List.of(),
        List.of());
  }

  public Site withDem(String other) {
    return new Site(other, craters, far, coarse, centre, craterUnit, images, layers);
  }

  /** What was said of the last catalogue's unit does not hold for another. */
  public Site withCraters(Optional<Path> other) {
    return new Site(
        dem,
        other,
        far,
        coarse,
        centre,
        other.equals(craters) ? craterUnit : Optional.empty(),
        images,
        layers);
  }

  public Site withFar(Optional<String> other) {
    return new Site(dem, craters, other, coarse, centre, craterUnit, images, layers);
  }

  public Site withCoarse(Optional<String> other) {
    return new Site(dem, craters, far, other, centre, craterUnit, images, layers);
  }

  public Site withCentre(Optional<Place> other) {
    return new Site(dem, craters, far, coarse, other, craterUnit, images, layers);
  }

  public Site withCraterUnit(Optional<String> other) {
    return new Site(dem, craters, far, coarse, centre, other, images, layers);
  }

  public Site withImages(List<SiteImage> others) {
    return new Site(dem, craters, far, coarse, centre, craterUnit, others, layers);
  }

  public Site withLayers(List<SiteLayer> others) {
    return new Site(dem, craters, far, coarse, centre, craterUnit, images, others);
  }

  public Optional<SiteLayer> layer(String name) {
    return layers.stream().filter(layer -> layer.name().equals(name)).findFirst();
  }

  /** With a layer in place of the one of some name, or else after the others. */
  public Site withLayer(String name, SiteLayer layer) {
    List<SiteLayer> all = new ArrayList<>(layers);
    layer(name).ifPresentOrElse(old -> all.set(all.indexOf(old), layer), () -> all.add(layer));
    return withLayers(all);
  }

  /** With a file that has moved, wherever it is named. */
  public Site relocated(Path from, Path to) {
    UnaryOperator<String> moved =
        location -> location.equals(from.toString()) ? to.toString() : location;
    return new Site(
        moved.apply(dem),
        craters.map(file -> file.equals(from) ? to : file),
        far.map(moved),
        coarse.map(moved),
        centre,
        craterUnit,
        images.stream().map(image -> image.withLocation(moved.apply(image.location()))).toList(),
        layers.stream().map(layer -> layer.relocated(moved)).toList());
  }

  /** The DEM's file, if it has one. */
  public Optional<Path> demFile() {
    return isFile(dem) ? Optional.of(Path.of(dem)) : Optional.empty();
  }

  /**
   * Whether a location is a path. A name with a scheme is one only if such a file exists, which is
   * asked of a {@link File}: on Windows no {@link Path} can hold such a name.
   */
  public static boolean isFile(String location) {
    return !location.matches("[a-z][a-z0-9-]+:[^.]*") || new File(location).exists();
  }

  /** The locations of all its DEMs. */
  public List<String> dems() {
    return Stream.of(Optional.of(dem), coarse, far).flatMap(Optional::stream).toList();
  }

  /** The files that it names, whether they are there or not. */
  public List<Path> named() {
    return Stream.concat(
            Stream.concat(dems().stream(), images.stream().map(SiteImage::location))
                .filter(Site::isFile)
                .map(Path::of),
            Stream.concat(
                craters.stream(),
                layers.stream().filter(SiteLayer::isFile).map(layer -> Path.of(layer.source()))))
        .toList();
  }

  /** The files that the site is read from: those that it names, and their companions. */
  public List<Path> files() {
    return named().stream().flatMap(file -> Companions.of(file).stream()).distinct().toList();
  }
}
