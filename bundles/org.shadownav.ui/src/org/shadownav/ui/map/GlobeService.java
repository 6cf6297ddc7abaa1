package org.shadownav.ui.map;

/** The service that offers a three-dimensional surface. */
public interface GlobeService {
  /**
   * Makes a surface, which calls {@code requestRedraw} from any thread when it could draw better.
   * It throws whatever OpenGL throws, where that is missing.
   */
  MapSurface open(Runnable requestRedraw);
}
