package org.shadownav.terrain;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shadownav.api.Crater;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;
import org.shadownav.base.InputException;
import org.shadownav.base.text.Text;
import org.shadownav.gis.Bounds;

/** A DEM whose own projection does not keep shapes, resampled on to a stereographic plane. */
public final class ReprojectedDem {
  /**
   * Metres from the plane's centre, where its scale is 2% too great. A wider DEM needs a centre.
   */
  private static final double LOCAL = 500_000;

  /** Metres on the plane: the hemisphere around its centre. */
  private static final double HEMISPHERE = 2 * Place.MOON_RADIUS;

  private static final int LATTICE = 64;

  private ReprojectedDem() {}

  private record Model(Terrain stored, GeographicSampler globe, Grid grid, Projection projection)
      implements DerivedDem {
    @Override
    public double height(int column, int row, double spacing) {
      return globe.height(projection.toPlace(grid.centreOf(column, row)), spacing);
    }

    @Override
    public List<Crater> craters() {
      return stored.ownCraters().stream()
          .map(
              crater ->
                  new Crater(
                      projection.toMap(stored.projection().toPlace(crater.centre())),
                      crater.diameter(),
                      crater.depth()))
          .toList();
    }

    @Override
    public void close() {
      stored.close();
    }
  }

  /**
   * A DEM as it is if it keeps shapes, or else on a plane about its middle. The result takes charge
   * of it.
   *
   * @param centre where to put the plane instead, if the DEM {@link #isWide}
   */
  public static Terrain of(Terrain stored, Optional<Place> centre) {
    if (stored.projection().isConformal()) {
      return stored;
    }
    GeographicSampler globe = new GeographicSampler(stored);
    Place middle = centre.filter(any -> isWide(stored)).orElseGet(() -> middle(stored));
    Projection plane = plane(middle);
    Bounds extent = extent(stored, plane).within(Bounds.at(new MapPoint(0, 0)).grow(HEMISPHERE));
    if (!(extent.width() > 0 && extent.height() > 0)) {
      throw new InputException(
          stored.location(), Text.place(middle) + " is on the other side of the Moon");
    }
    double cell = globe.wraps() ? stored.grid().cellHeight() : cell(stored, middle);
    int columns = (int) Math.ceil(extent.width() / cell);
    int rows = (int) Math.ceil(extent.height() / cell);
    Grid grid =
        new Grid(
            extent.centre().plus(-columns * cell / 2, rows * cell / 2), cell, cell, columns, rows);
    return new Terrain(new Model(stored, globe, grid, plane), stored.location());
  }

  /**
   * Whether a DEM, as it is stored, must be resampled and covers more than one plane serves well.
   */
  public static boolean isWide(Terrain stored) {
    if (stored.projection().isConformal()) {
      return false;
    }
    Bounds extent = extent(stored, plane(middle(stored)));
    return Math.max(extent.width(), extent.height()) > 2 * LOCAL;
  }

  private static Projection plane(Place centre) {
    return Math.abs(centre.latitude()) == 90
        ? Projection.polarStereographic(new Place(centre.latitude(), 0), 1, new MapPoint(0, 0))
        : Projection.stereographic(centre, 1, new MapPoint(0, 0));
  }

  /** That of a DEM that circles the Moon is a pole: the south one, unless it lies in the north. */
  private static Place middle(Terrain stored) {
    Place middle = stored.projection().toPlace(stored.bounds().centre());
    return new GeographicSampler(stored).wraps()
        ? new Place(middle.latitude() > 1 ? 90 : -90, 0)
        : middle;
  }

  private static Bounds extent(Terrain stored, Projection plane) {
    Bounds all = stored.bounds();
    return Bounds.around(
        IntStream.range(0, (LATTICE + 1) * (LATTICE + 1))
            .mapToObj(
                i ->
                    new MapPoint(
                        all.minX() + i % (LATTICE + 1) * all.width() / LATTICE,
                        all.minY() + i / (LATTICE + 1) * all.height() / LATTICE))
            .map(stored.projection()::toPlace)
            .map(plane::toMap)
            .toList());
  }

  /** The shorter side of a cell on the ground, but no less than half the longer. */
  private static double cell(Terrain stored, Place middle) {
    Projection own = stored.projection();
    MapPoint point = own.toMap(middle);
    double across = middle.distanceTo(own.toPlace(point.plus(stored.grid().cellWidth(), 0)));
    double down = stored.grid().cellHeight();
    return Math.max(
        1e-3, Text.round(Math.max(Math.min(across, down), Math.max(across, down) / 2), 3));
  }
}
