package org.shadownav.application.detectors;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.shadownav.api.FloatImage;
import org.shadownav.api.Pixel;
import org.shadownav.kit.scoring.CraterLabel;
import org.shadownav.kit.scoring.LabelledPair;
import org.shadownav.kit.scoring.SceneScore;
import org.shadownav.perception.GroundPoint;
import org.shadownav.report.figure.CameraPictures;
import org.shadownav.report.figure.Markup;

/** One scene's misses and false points for each detector, over the picture and from above. */
final class SceneFigure {
  /** Pixels of the picture that are shown above and below all that is marked. */
  private static final int MARGIN = 70;

  private static final int MOST_MARKS = 1500;
  private static final int PLAN_SIDE = 200;

  /** A rim's height is looked for within this share of its range, in so many steps to each side. */
  private static final double STEEPEST = 0.25;

  private static final int HEIGHT_STEPS = 100;

  /** Degrees to each side over which a rim's height is the median. */
  private static final int SMOOTHING = 15;

  /**
   * What a detector found.
   *
   * @param candidates its own pixels, before the chain rejected any
   */
  record Finding(
      String detector, SceneScore score, List<Pixel> candidates, List<GroundPoint> edges) {}

  /** A finding as it is drawn. */
  record Overlay(String detector, SceneScore score, Markup marks, Markup plan) {}

  private final String name;
  private final int width;
  private final int height;
  private final int top;
  private final int rows;
  private final String picture;
  private final List<Overlay> overlays = new ArrayList<>();

  SceneFigure(LabelledPair scene, FloatImage disparity, List<Finding> findings) {
    name = scene.name();
    width = disparity.width();
    height = disparity.height();
    picture = jpeg(scene.pair().left());
    Function<GroundPoint, Pixel> seen = scene::seen;
    Map<GroundPoint, Pixel> rims = new HashMap<>();
    for (CraterLabel crater : scene.craters()) {
      List<GroundPoint> rim = crater.nearHalf();
      double[] heights =
          rim.stream().mapToDouble(point -> heightAt(point, scene, disparity)).toArray();
      for (int i = 0; i < heights.length; i++) {
        double[] near =
            Arrays.stream(
                    heights,
                    Math.max(0, i - SMOOTHING),
                    Math.min(heights.length, i + SMOOTHING + 1))
                .sorted()
                .toArray();
        GroundPoint point = rim.get(i);
        rims.put(
            point,
            seen.apply(new GroundPoint(point.forward(), point.left(), near[near.length / 2])));
      }
    }
    List<GroundPoint> edges = findings.stream().flatMap(found -> found.edges().stream()).toList();
    IntSummaryStatistics marked =
        Stream.concat(rims.values().stream(), edges.stream().map(seen))
            .mapToInt(pixel -> Math.max(0, Math.min(height, pixel.row())))
            .summaryStatistics();
    top = marked.getCount() == 0 ? 0 : Math.max(0, marked.getMin() - MARGIN);
    rows = (marked.getCount() == 0 ? height : Math.min(height, marked.getMax() + MARGIN)) - top;
    double reach =
        Stream.concat(rims.keySet().stream(), edges.stream())
            .mapToDouble(point -> Math.max(1.2 * point.forward(), 2.2 * Math.abs(point.left())))
            .max()
            .orElse(20);
    for (Finding found : findings) {
      Markup marks =
          new Markup().add("<path class=\"pixels\" d=\"%s\"/>", dots(found.candidates()));
      draw(marks, scene, found, point -> rims.getOrDefault(point, seen.apply(point)), seen);
      overlays.add(new Overlay(found.detector(), found.score(), marks, plan(scene, found, reach)));
    }
  }

  /** The height that stereo gives the ground at a place; 0 if it shows none near it. */
  private static double heightAt(GroundPoint place, LabelledPair scene, FloatImage disparity) {
    double best = 0;
    double least = 0.15 * place.range();
    for (int step = -HEIGHT_STEPS; step <= HEIGHT_STEPS; step++) {
      double up = STEEPEST * place.range() * step / HEIGHT_STEPS;
      Pixel at = scene.seen(new GroundPoint(place.forward(), place.left(), up));
      GroundPoint shown =
          GroundPoint.at(
              scene.pair().camera(), at.column(), at.row(), disparity.get(at.column(), at.row()));
      double miss = scene.level(shown).distanceTo(place.forward(), place.left());
      if (miss + 0.2 * Math.abs(up) < least) {
        least = miss + 0.2 * Math.abs(up);
        best = up;
      }
    }
    return best;
  }

  /** The ground from above, out to so many metres, with the camera at the middle of its foot. */
  private static Markup plan(LabelledPair scene, Finding found, double reach) {
    Markup plan = new Markup();
    double scale = PLAN_SIDE / Math.max(1, reach);
    int step = reach < 8 ? 1 : 5 * (int) Math.ceil(reach / 35);
    for (int metres = step; metres < 0.95 * reach; metres += step) {
      double y = PLAN_SIDE - scale * metres;
      plan.add("<path class=\"range\" d=\"M0 %.1fH%d\"/>", y, PLAN_SIDE)
          .label(3, y - 2, "start", metres + " m");
    }
    Function<GroundPoint, Pixel> above =
        point ->
            new Pixel(
                (int) Math.round(10 * (PLAN_SIDE / 2.0 - scale * point.left())),
                (int) Math.round(10 * (PLAN_SIDE - scale * point.forward())));
    plan.add("<g transform=\"scale(.1)\">");
    draw(plan, scene, found, above, above);
    return plan.add("</g>");
  }

  private static void draw(
      Markup figure,
      LabelledPair scene,
      Finding found,
      Function<GroundPoint, Pixel> ofRim,
      Function<GroundPoint, Pixel> ofEdge) {
    for (CraterLabel crater : scene.craters()) {
      List<GroundPoint> rim = crater.nearHalf();
      Map<String, StringBuilder> lines = new TreeMap<>();
      String before = "";
      for (int i = 2; i < rim.size(); i += 2) {
        String outcome = SceneScore.isFound(rim.get(i - 1), crater, found.edges()) ? "hit" : "miss";
        String style = crater.difficult() ? "difficult" : outcome;
        StringBuilder line = lines.computeIfAbsent(style, none -> new StringBuilder());
        line.append(style.equals(before) ? "" : "M" + text(ofRim.apply(rim.get(i - 2))));
        line.append('L').append(text(ofRim.apply(rim.get(i))));
        before = style;
      }
      lines.forEach((style, line) -> figure.add("<path class=\"%s\" d=\"%s\"/>", style, line));
    }
    found.edges().stream()
        .collect(Collectors.partitioningBy(edge -> SceneScore.isFalse(edge, scene.craters())))
        .forEach(
            (wrong, edges) ->
                figure.add(
                    "<path class=\"%s\" d=\"%s\"/>",
                    wrong ? "false" : "right", dots(edges.stream().map(ofEdge).toList())));
  }

  private static String text(Pixel pixel) {
    return pixel.column() + " " + pixel.row();
  }

  /** A path of dots, thinned evenly if they are too many. */
  private static String dots(List<Pixel> pixels) {
    return IntStream.iterate(0, i -> i < pixels.size(), i -> i + 1 + pixels.size() / MOST_MARKS)
        .mapToObj(i -> "M" + text(pixels.get(i)) + "h0")
        .collect(Collectors.joining());
  }

  /** Stretched to full scale. A noisy picture is many times smaller as JPEG than as PNG. */
  private static String jpeg(FloatImage left) {
    float[] values = left.toArray();
    double brightest =
        IntStream.range(0, values.length).mapToDouble(i -> values[i]).reduce(1e-6, Math::max);
    IntStream.range(0, values.length).forEach(i -> values[i] /= (float) brightest);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      ImageIO.write(
          CameraPictures.grey(new FloatImage(left.width(), left.height(), values)), "jpg", bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }

  /** From 0 if all the detectors were right, to 1 for each that was wholly wrong. */
  double error() {
    return overlays.stream()
        .map(Overlay::score)
        .mapToDouble(
            score ->
                score.hasCrater()
                    ? 1 - (score.arc() + score.precision()) / 2
                    : Math.min(1, score.falsePoints() / 40.0))
        .sum();
  }

  /** What score.mustache shows, with the detectors in some order. */
  View view(int number, List<String> detectors) {
    return new View(
        name,
        "scene" + number,
        new Markup()
            .add(
                "<image id=\"scene%d\" width=\"%d\" height=\"%d\""
                    + " href=\"data:image/jpeg;base64,%s\"/>",
                number, width, height, picture),
        "0 " + top + " " + width + " " + rows,
        detectors.stream()
            .flatMap(id -> overlays.stream().filter(overlay -> overlay.detector().equals(id)))
            .toList());
  }

  /** The picture is in the page once, and each overlay refers to it by its id. */
  record View(String name, String id, Markup picture, String viewBox, List<Overlay> overlays) {}
}
