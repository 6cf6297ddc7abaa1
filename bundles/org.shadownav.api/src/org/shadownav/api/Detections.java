package org.shadownav.api;

import java.util.List;

/**
 * All that a detector found in a pair. Either list may be empty.
 *
 * @param edges which the host ranges and fits craters to, each counting by its confidence
 * @param craters which skip the host's fitting: it reports the part of each near rim that is in
 *     view
 * @since 1.2
 */
public record Detections(List<EdgePixel> edges, List<GroundCrater> craters) {
  /**
   * Copies the lists.
   *
   * @param edges which the host ranges and fits craters to, each counting by its confidence
   * @param craters which skip the host's fitting: it reports the part of each near rim that is in
   *     view
   */
  public Detections {
    edges = List.copyOf(edges);
    craters = List.copyOf(craters);
  }

  /**
   * Edges alone, all with a confidence of 1.
   *
   * @param pixels of the left picture
   * @return those edges, and no crater
   */
  public static Detections ofPixels(List<Pixel> pixels) {
    return new Detections(
        pixels.stream().map(pixel -> new EdgePixel(pixel, 1)).toList(), List.of());
  }

  /** {@return the edges without their confidences} */
  public List<Pixel> pixels() {
    return edges.stream().map(EdgePixel::pixel).toList();
  }
}
