package org.shadownav.simulation.aids;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.shadownav.api.AidKind;
import org.shadownav.api.Crater;
import org.shadownav.api.HeightMap;
import org.shadownav.api.MapPoint;
import org.shadownav.api.OrbitalMap;
import org.shadownav.api.PictureMap;
import org.shadownav.base.InputException;
import org.shadownav.base.text.Text;
import org.shadownav.terrain.Terrain;

/** The chosen aids, with the DEM and the pictures that a filter is given for them. */
public record AidMaps(Set<AidKind> aids, Optional<HeightMap> dem, List<PictureMap> pictures) {
  /**
   * How a DEM lies against the craters and the pictures.
   *
   * @param shift metres from a place on those to the same place on the DEM
   * @param error of that shift, in metres on each axis (σ)
   */
  public record DemPlacement(MapPoint shift, double error) {
    /** Where its file puts it. */
    public static DemPlacement within(double error) {
      return new DemPlacement(new MapPoint(0, 0), error);
    }
  }

  /** Refuses an aid that lacks its map. The pictures are asked for only if relief is chosen. */
  public static AidMaps of(
      Set<AidKind> aids,
      Optional<Terrain> terrain,
      Supplier<List<PictureMap>> pictures,
      DemPlacement placement) {
    if (aids.contains(AidKind.TILT) && terrain.isEmpty()) {
      throw new InputException("the aid \"tilt\" needs a DEM; give one with --dem");
    }
    boolean relief = aids.contains(AidKind.RELIEF);
    List<PictureMap> shown = relief ? pictures.get() : List.of();
    if (relief && !allowsRelief(terrain, !shown.isEmpty())) {
      throw new InputException(
          "the aid \"relief\" needs an orbital picture (--image), or a DEM that resolves "
              + Text.plain(DemMap.USABLE)
              + " m"
              + terrain
                  .map(
                      dem ->
                          "; "
                              + dem.location()
                              + " resolves only "
                              + Text.distance(dem.content().metres()))
                  .orElse(" (--dem)"));
    }
    Function<DemPlacement, Optional<HeightMap>> placed =
        where ->
            terrain
                .filter(any -> relief || aids.contains(AidKind.TILT))
                .map(dem -> new DemMap(dem, where.shift(), where.error(), shown.isEmpty()));
    AidMaps onDem = new AidMaps(aids, placed.apply(DemPlacement.within(0)), shown);
    return onDem.uses(AidKind.CRATERS) || onDem.matchesPictures()
        ? new AidMaps(aids, placed.apply(placement), shown)
        : onDem;
  }

  /** Whether a site has a map for relief. */
  public static boolean allowsRelief(Optional<Terrain> terrain, boolean hasPictures) {
    return hasPictures
        || terrain.filter(dem -> dem.content().metres() <= DemMap.USABLE).isPresent();
  }

  public boolean uses(AidKind aid) {
    return aids.contains(aid);
  }

  /** Whether relief is chosen, and matched with the pictures and not with the DEM. */
  public boolean matchesPictures() {
    return uses(AidKind.RELIEF) && dem.filter(HeightMap::resolvesRelief).isEmpty();
  }

  /** With some craters, which are withheld unless they are chosen. */
  public OrbitalMap with(OrbitalMap craters) {
    return new Whole(
        uses(AidKind.CRATERS) ? craters : (point, distance) -> List.of(), aids, dem, pictures);
  }

  /** Some aids and one more, in their order. */
  public static Set<AidKind> plus(Set<AidKind> aids, AidKind further) {
    Set<AidKind> all = EnumSet.of(further);
    all.addAll(aids);
    return all;
  }

  /** Some aids in words, as "craters alone" or "craters, tilt and relief". */
  public static String words(Set<AidKind> aids) {
    List<String> names = aids.stream().sorted().map(AidKind::id).toList();
    return names.size() == 1
        ? names.get(0) + " alone"
        : String.join(", ", names.subList(0, names.size() - 1))
            + " and "
            + names.get(names.size() - 1);
  }

  private record Whole(
      OrbitalMap craters, Set<AidKind> aids, Optional<HeightMap> dem, List<PictureMap> pictures)
      implements OrbitalMap {
    @Override
    public List<Crater> near(MapPoint point, double distance) {
      return craters.near(point, distance);
    }
  }
}
