package org.shadownav.ui.globe;

import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL2;
import com.jogamp.opengl.GL2GL3;
import com.jogamp.opengl.GLCapabilities;
import com.jogamp.opengl.GLDrawableFactory;
import com.jogamp.opengl.GLException;
import com.jogamp.opengl.GLOffscreenAutoDrawable;
import com.jogamp.opengl.GLProfile;
import java.awt.image.BufferedImage;
import java.nio.IntBuffer;
import org.shadownav.ui.map.Pixels;

/**
 * An OpenGL context with no window, for one thread. Pictures are read back and shown by an ordinary
 * widget, which spares us AWT inside SWT: focus, shortcuts, drag and drop and display scaling all
 * work as they do in the rest of the window.
 */
final class OffscreenContext {
  private final GLOffscreenAutoDrawable drawable;
  private int[] drawn = new int[0];

  OffscreenContext() {
    try {
      GLProfile profile = GLProfile.getMaxFixedFunc(true);
      GLCapabilities capabilities = new GLCapabilities(profile);
      capabilities.setOnscreen(false);
      capabilities.setFBO(true);
      capabilities.setDoubleBuffered(false);
      capabilities.setAlphaBits(8);
      capabilities.setDepthBits(24);
      drawable =
          GLDrawableFactory.getFactory(profile)
              .createOffscreenAutoDrawable(null, capabilities, null, 16, 16);
      drawable.display();
      drawable.getContext().getGL().getGL2();
    } catch (GLException | InternalError e) {
      throw new IllegalStateException("this display offers no desktop OpenGL", e);
    }
  }

  void close() {
    drawable.destroy();
  }

  /**
   * Runs drawing code, and reads what it drew into a picture. While the camera moves, software
   * OpenGL draws at half the resolution, to keep the frame rate up.
   */
  void draw(BufferedImage picture, boolean moving, Runnable drawing) {
    int width = picture.getWidth();
    int height = picture.getHeight();
    if (drawable.getSurfaceWidth() != width || drawable.getSurfaceHeight() != height) {
      drawable.setSurfaceSize(width, height);
    }
    drawable.getContext().makeCurrent();
    try {
      GL2 gl = drawable.getGL().getGL2();
      int shift = moving && !drawable.getContext().isHardwareRasterizer() ? 1 : 0;
      int across = (width + shift) >> shift;
      int down = (height + shift) >> shift;
      gl.glViewport(0, 0, across, down);
      drawing.run();
      drawn = drawn.length < width * height ? new int[width * height] : drawn;
      gl.glReadPixels(
          0,
          0,
          across,
          down,
          GL.GL_BGRA,
          GL2GL3.GL_UNSIGNED_INT_8_8_8_8_REV,
          IntBuffer.wrap(drawn));
      int[] pixels = Pixels.of(picture);
      for (int row = 0; row < height; row++) {
        // OpenGL's rows run upwards.
        int from = (down - 1 - (row >> shift)) * across;
        for (int column = 0; column < width; column++) {
          pixels[row * width + column] = drawn[from + (column >> shift)];
        }
      }
    } finally {
      drawable.getContext().release();
    }
  }
}
