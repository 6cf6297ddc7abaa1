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
 * An OpenGL context with no window, current on the thread that made it. Pictures are read back and
 * shown by an ordinary widget, which spares us AWT inside SWT: focus, shortcuts, drag and drop and
 * display scaling all work as they do in the rest of the window.
 */
final class Offscreen {
  private final GLOffscreenAutoDrawable drawable;

  Offscreen() {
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

  /** Runs drawing code, and reads what it drew into a picture. */
  void draw(BufferedImage picture, Runnable drawing) {
    int width = picture.getWidth();
    int height = picture.getHeight();
    if (drawable.getSurfaceWidth() != width || drawable.getSurfaceHeight() != height) {
      drawable.setSurfaceSize(width, height);
    }
    drawable.getContext().makeCurrent();
    try {
      GL2 gl = drawable.getGL().getGL2();
      gl.glViewport(0, 0, width, height);
      drawing.run();
      int[] pixels = Pixels.of(picture);
      gl.glReadPixels(
          0,
          0,
          width,
          height,
          GL.GL_BGRA,
          GL2GL3.GL_UNSIGNED_INT_8_8_8_8_REV,
          IntBuffer.wrap(pixels));
      flip(pixels, width, height);
    } finally {
      drawable.getContext().release();
    }
  }

  /** OpenGL's rows run upwards. */
  private static void flip(int[] pixels, int width, int height) {
    int[] row = new int[width];
    for (int top = 0; top < height / 2; top++) {
      int bottom = height - 1 - top;
      System.arraycopy(pixels, top * width, row, 0, width);
      System.arraycopy(pixels, bottom * width, pixels, top * width, width);
      System.arraycopy(row, 0, pixels, bottom * width, width);
    }
  }
}
