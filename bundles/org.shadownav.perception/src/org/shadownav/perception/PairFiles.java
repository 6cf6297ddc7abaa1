package org.shadownav.perception;

import org.shadownav.api.StereoCamera;
import org.shadownav.base.json.JsonObject;

/** The camera file of a rectified pair. */
public final class PairFiles {
  private PairFiles() {}

  /** The content of a camera file. */
  public static String text(StereoCamera camera) {
    return JsonObject.document(
        new JsonObject()
            .put("focalLength", camera.focalLength(), 4)
            .put("cx", camera.cx())
            .put("cy", camera.cy())
            .put("baseline", camera.baseline())
            .put("height", camera.height())
            .put("pitch", camera.pitch()));
  }
}
