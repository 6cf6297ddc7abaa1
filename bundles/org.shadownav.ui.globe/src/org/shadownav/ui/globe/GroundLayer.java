package org.shadownav.ui.globe;

import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL2;
import com.jogamp.opengl.GL2GL3;
import com.jogamp.opengl.fixedfunc.GLMatrixFunc;
import com.jogamp.opengl.util.texture.Texture;
import com.jogamp.opengl.util.texture.TextureData;
import gov.nasa.worldwind.geom.LatLon;
import gov.nasa.worldwind.geom.Sector;
import gov.nasa.worldwind.layers.AbstractLayer;
import gov.nasa.worldwind.render.DrawContext;
import gov.nasa.worldwind.terrain.SectorGeometry;
import gov.nasa.worldwind.terrain.SectorGeometryList;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.shadownav.api.MapPoint;
import org.shadownav.ui.map.GroundLayers;
import org.shadownav.ui.map.Pixels;
import org.shadownav.ui.map.TileQuadtree;

/**
 * Drapes one painted tile over each of WorldWind's terrain tiles. As the two quadtrees are the
 * same, each triangle is drawn once, which is what software OpenGL needs.
 */
final class GroundLayer extends AbstractLayer {
  /** Degrees along the side of WorldWind's largest terrain tiles. */
  private static final double ROOT = 60;

  private final TileQuadtree tiles;

  private record Cell(RotatedFrame frame, double west, double north, double side)
      implements GroundLayers.Placement {
    @Override
    public MapPoint toMap(double across, double down) {
      return frame.toMap(north - down * side, west + across * side);
    }

    @Override
    public Point2D toTile(MapPoint point) {
      LatLon rotated = frame.toRotated(point);
      return new Point2D.Double(
          (rotated.longitude.degrees - west) / side, (north - rotated.latitude.degrees) / side);
    }
  }

  GroundLayer(GroundLayers imagery, RotatedFrame frame, Runnable requestRedraw) {
    tiles =
        new TileQuadtree(
            imagery,
            key -> {
              double side = ROOT / (1L << key.level());
              return new Cell(frame, key.column() * side - 180, 90 - key.row() * side, side);
            },
            requestRedraw);
    setPickEnabled(false);
  }

  TileQuadtree tiles() {
    return tiles;
  }

  @Override
  protected void doRender(@Nullable DrawContext context) {
    DrawContext dc = Objects.requireNonNull(context);
    GL2 gl = dc.getGL().getGL2();
    SectorGeometryList terrain = dc.getSurfaceGeometry();
    // The nearest first: they are painted first, and hide what lies behind them.
    List<SectorGeometry> ordered = new ArrayList<>(terrain);
    ordered.sort(
        Comparator.comparingDouble(
            tile -> tile.getExtent().getCenter().distanceTo3(dc.getView().getEyePoint())));
    gl.glEnable(GL.GL_TEXTURE_2D);
    gl.glEnable(GL.GL_CULL_FACE);
    terrain.beginRendering(dc);
    for (SectorGeometry tile : ordered) {
      TileQuadtree.Patch patch = tiles.patch(keyOf(tile.getSector()));
      texture(dc, patch.image()).bind(gl);
      gl.glMatrixMode(GL.GL_TEXTURE);
      gl.glLoadIdentity();
      gl.glTranslated(patch.left(), patch.top() + patch.size(), 0);
      gl.glScaled(patch.size(), -patch.size(), 1);
      gl.glMatrixMode(GLMatrixFunc.GL_MODELVIEW);
      tile.renderMultiTexture(dc, 1, false);
    }
    terrain.endRendering(dc);
  }

  private static TileQuadtree.Key keyOf(Sector sector) {
    double side = sector.getDeltaLatDegrees();
    return new TileQuadtree.Key(
        (int) Math.round(Math.log(ROOT / side) / Math.log(2)),
        Math.round((sector.getMinLongitude().degrees + 180) / side),
        Math.round((90 - sector.getMaxLatitude().degrees) / side));
  }

  private static Texture texture(DrawContext dc, BufferedImage image) {
    Texture texture = dc.getGpuResourceCache().getTexture(image);
    if (texture == null) {
      GL gl = dc.getGL();
      texture =
          new Texture(
              gl,
              new TextureData(
                  gl.getGLProfile(),
                  GL.GL_RGB,
                  image.getWidth(),
                  image.getHeight(),
                  0,
                  GL.GL_BGRA,
                  GL2GL3.GL_UNSIGNED_INT_8_8_8_8_REV,
                  false,
                  false,
                  false,
                  IntBuffer.wrap(Pixels.of(image)),
                  null));
      dc.getGpuResourceCache().put(image, texture);
    }
    return texture;
  }
}
