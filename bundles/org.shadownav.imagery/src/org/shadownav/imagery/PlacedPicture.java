package org.shadownav.imagery;

import java.util.stream.IntStream;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Projection;
import org.shadownav.gis.Bounds;
import org.shadownav.landmarks.imaged.SiteImage;

/** A picture on a site's plane, with the shift and the light that the user gave it. */
public final class PlacedPicture {
  private static final int LATTICE = 16;

  private final Picture picture;
  private final SiteImage entry;
  private final Projection plane;
  private final boolean onItsOwnPlane;
  private final double resolution;
  private final Bounds bounds;

  public PlacedPicture(Picture picture, SiteImage entry, Projection plane) {
    this.picture = picture;
    this.entry = entry;
    this.plane = plane;
    onItsOwnPlane = plane.equals(picture.projection());
    resolution = picture.resolution();
    bounds = boundsOf(new Tile(0, 0, picture.grid().columns(), picture.grid().rows(), 1));
  }

  public Picture picture() {
    return picture;
  }

  public SiteImage entry() {
    return entry;
  }

  /** The rectangle around it on the site's plane. */
  public Bounds bounds() {
    return bounds;
  }

  /** Metres of ground in a pixel. */
  public double resolution() {
    return resolution;
  }

  Bounds boundsOf(Tile tile) {
    return Bounds.around(
        IntStream.range(0, (LATTICE + 1) * (LATTICE + 1))
            .mapToObj(
                i ->
                    toPlane(
                        tile.column() + (double) tile.columns() * (i % (LATTICE + 1)) / LATTICE,
                        tile.row()
                            + (double) tile.rows() * Math.floorDiv(i, LATTICE + 1) / LATTICE))
            .toList());
  }

  /** A position in pixels, on the site's plane. */
  MapPoint toPlane(double column, double row) {
    MapPoint own = picture.pointAt(column, row);
    return (onItsOwnPlane ? own : plane.toMap(picture.projection().toPlace(own)))
        .plus(entry.shift().x(), entry.shift().y());
  }

  /** A point of the site's plane, on the picture's own. */
  MapPoint toOwn(MapPoint point) {
    MapPoint unshifted = point.plus(-entry.shift().x(), -entry.shift().y());
    return onItsOwnPlane ? unshifted : picture.projection().toMap(plane.toPlace(unshifted));
  }

  /** The grey from 0 to 1 at a point, among samples so many metres apart; NaN where it has none. */
  public double brightness(double x, double y, double spacing) {
    return bounds.contains(x, y) ? picture.shown(toOwn(new MapPoint(x, y)), spacing) : Double.NaN;
  }

  /** An azimuth on the picture, as degrees clockwise from the +y axis of the site's plane. */
  double azimuthOnPlane(double azimuth) {
    double column = picture.grid().columns() / 2.0;
    double row = picture.grid().rows() / 2.0;
    MapPoint middle = toPlane(column, row);
    MapPoint above = toPlane(column, row - 1);
    return azimuth + Math.toDegrees(Math.atan2(above.x() - middle.x(), above.y() - middle.y()));
  }
}
