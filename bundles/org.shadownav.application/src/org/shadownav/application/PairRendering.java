package org.shadownav.application;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.shadownav.api.MapPoint;
import org.shadownav.base.InputException;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.text.Text;
import org.shadownav.mission.Mission;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.perception.PairFiles;
import org.shadownav.render.RenderedPair;
import org.shadownav.report.figure.CameraPictures;
import org.shadownav.report.figure.Png;
import org.shadownav.simulation.sensing.PerceptionPipeline;
import org.shadownav.terrain.Terrain;
import org.shadownav.world.LocalSurface;
import org.shadownav.world.SurfaceFeature;

/** Writes a synthetic night stereo pair into a folder, with its camera file and the true rims. */
public final class PairRendering {
  private static final MapPoint ORIGIN = new MapPoint(0, 0);

  private PairRendering() {}

  /** Renders craters on a rocky plain, from the origin and looking along +y. */
  public static void onPlain(Mission mission, List<SurfaceFeature> craters, Path out) {
    int seed = mission.get(SettingGroup.EVALUATION).get(EvaluationSettings.SEED);
    List<SurfaceFeature> features = new ArrayList<>(LocalSurface.rocks(ORIGIN, seed));
    features.addAll(craters);
    LocalSurface plain = new LocalSurface((x, y) -> 0, features);
    write(RenderedPair.of(plain, ORIGIN, 0, PerceptionPipeline.rig(mission), seed), out, List.of());
  }

  /** Renders the world of run 1 from the site's centre, at degrees clockwise from the map's +y. */
  public static void onSite(OpenSite site, double heading, Path out, TaskMonitor monitor) {
    Mission ideal =
        site.mission().with(SettingGroup.EVALUATION, EvaluationSettings.SENSING.key(), "ideal");
    Terrain terrain = site.terrain();
    MapPoint position =
        ideal.site().centre().map(terrain.projection()::toMap).orElse(terrain.bounds().centre());
    if (Double.isNaN(terrain.height(position))) {
      throw new InputException(
          terrain.location(),
          "there is no known ground at " + Text.place(terrain.projection().toPlace(position)));
    }
    write(
        site.with(ideal)
            .scenario(monitor)
            .shoot(PerceptionPipeline.rig(ideal), 1, position, heading),
        out,
        site.inputs());
  }

  private static void write(RenderedPair rendered, Path out, List<Path> inputs) {
    try (OutputFiles files = new OutputFiles(inputs)) {
      files.add(out.resolve("left.png"), Png.of(CameraPictures.grey(rendered.pair().left())));
      files.add(out.resolve("right.png"), Png.of(CameraPictures.grey(rendered.pair().right())));
      files.add(out.resolve("depth.png"), Png.of(CameraPictures.deep(rendered.depth(), 1000)));
      files.add(out.resolve("camera.json"), PairFiles.text(rendered.pair().camera()));
      files.add(out.resolve("truth.json"), truth(rendered).toLine());
      files.commit();
    }
  }

  private static JsonObject truth(RenderedPair rendered) {
    List<RenderedPair.RimPoint> visible =
        rendered.rims().stream().filter(RenderedPair.RimPoint::visible).toList();
    return new JsonObject()
        .put("synthetic", true)
        .put(
            "craters",
            visible.stream()
                .map(RenderedPair.RimPoint::crater)
                .distinct()
                .map(
                    pit -> {
                      double[] centre = rendered.pose().toRover(pit.centre(), 0);
                      return new JsonObject()
                          .put("forward", centre[0], 3)
                          .put("left", centre[1], 3)
                          .put("diameter", pit.diameter(), 3)
                          .put("depth", pit.depth(), 3);
                    })
                .toList())
        .put(
            "edges",
            visible.stream()
                .map(point -> List.of(Text.round(point.forward(), 3), Text.round(point.left(), 3)))
                .toList());
  }
}
