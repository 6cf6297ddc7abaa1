package org.shadownav.ui.map;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.Optional;
import org.shadownav.api.MapPoint;
import org.shadownav.ui.model.map.MapCamera;

/** The 2-D map: the DEM's own plane, with +y at the top. It needs no OpenGL. */
final class FlatSurface implements MapSurface {
  /** Metres along a tile of level 0. */
  private static final double ROOT = 1 << 21;

  private final Runnable requestRedraw;
  private Optional<TileQuadtree> tiles = Optional.empty();

  private record Square(double left, double top, double side) implements GroundLayers.Placement {
    static Square of(TileQuadtree.Key key) {
      double side = ROOT / (1L << key.level());
      return new Square(key.column() * side, -key.row() * side, side);
    }

    @Override
    public MapPoint toMap(double across, double down) {
      return new MapPoint(left + across * side, top - down * side);
    }

    @Override
    public Point2D toTile(MapPoint point) {
      return new Point2D.Double((point.x() - left) / side, (top - point.y()) / side);
    }
  }

  private record Plane(Square pixel) implements Viewport {
    @Override
    public Optional<Point2D> toScreen(MapPoint point) {
      return Optional.of(pixel.toTile(point));
    }

    @Override
    public Optional<MapPoint> toMap(double x, double y) {
      return Optional.of(pixel.toMap(x, y));
    }
  }

  FlatSurface(Runnable requestRedraw) {
    this.requestRedraw = requestRedraw;
  }

  @Override
  public Viewport draw(
      MapCamera camera, boolean moving, GroundLayers imagery, BufferedImage picture, double zoom) {
    TileQuadtree source =
        tiles
            .filter(kept -> kept.areFor(imagery))
            .orElseGet(() -> new TileQuadtree(imagery, Square::of, requestRedraw));
    tiles = Optional.of(source);
    source.begin(imagery, moving);
    double metres = camera.scale() / zoom;
    Square pixel =
        new Square(
            camera.centre().x() - metres * picture.getWidth() / 2,
            camera.centre().y() + metres * picture.getHeight() / 2,
            metres);
    int level =
        Math.max(0, (int) Math.round(Math.log(ROOT / GroundLayers.TILE / metres) / Math.log(2)));
    double side = ROOT / (1L << level);
    Graphics2D pen = picture.createGraphics();
    pen.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION,
        moving
            ? RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR
            : RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    MapPoint end = pixel.toMap(picture.getWidth(), picture.getHeight());
    for (long row = (long) Math.floor(-pixel.top() / side); row * side < -end.y(); row++) {
      for (long column = (long) Math.floor(pixel.left() / side);
          column * side < end.x();
          column++) {
        TileQuadtree.Key key = new TileQuadtree.Key(level, column, row);
        draw(
            pen,
            source.patch(key),
            pixel.toTile(Square.of(key).toMap(0, 0)),
            pixel.toTile(Square.of(key).toMap(1, 1)));
      }
    }
    pen.dispose();
    return new Plane(new Square(pixel.left(), pixel.top(), camera.scale()));
  }

  private static void draw(Graphics2D pen, TileQuadtree.Patch patch, Point2D from, Point2D to) {
    int side = patch.image().getWidth();
    pen.drawImage(
        patch.image(),
        (int) Math.round(from.getX()),
        (int) Math.round(from.getY()),
        (int) Math.round(to.getX()),
        (int) Math.round(to.getY()),
        (int) (patch.left() * side),
        (int) (patch.top() * side),
        (int) ((patch.left() + patch.size()) * side),
        (int) ((patch.top() + patch.size()) * side),
        null);
  }
}
