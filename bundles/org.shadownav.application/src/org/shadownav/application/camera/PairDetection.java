package org.shadownav.application.camera;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.shadownav.api.StereoPair;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.text.Text;
import org.shadownav.camera.GroundPlane;
import org.shadownav.camera.RawPair;
import org.shadownav.camera.RecordedRig;
import org.shadownav.camera.calibration.StereoCalibration;
import org.shadownav.mission.Mission;
import org.shadownav.perception.GroundPoint;
import org.shadownav.perception.Perception;
import org.shadownav.plugins.PluginSet;
import org.shadownav.report.figure.CameraPictures;
import org.shadownav.report.figure.Png;
import org.shadownav.simulation.sensing.PerceptionPipeline;

/**
 * The craters in one recorded pair.
 *
 * @param pair as rectified
 * @param used the camera's place over the ground, by which everything is placed
 */
public record PairDetection(StereoPair pair, GroundPlane used, Perception.Detection found) {
  /** Reads a raw pair and its calibration, and runs a mission's chain on it. */
  public static PairDetection of(
      Path left,
      Path right,
      List<Path> cameras,
      Mission mission,
      PluginSet plugins,
      Consumer<String> warnings) {
    Perception perception = PerceptionPipeline.perception(mission, plugins);
    StereoCalibration calibration = StereoCalibration.read(cameras, warnings);
    RawPair raw = RawPair.read(left, right, warnings);
    try (RecordedRig rig = new RecordedRig(calibration, raw, warnings)) {
      StereoPair pair = rig.rectify(raw);
      PairDetection detection = new PairDetection(pair, rig.ground(), perception.detect(pair));
      if (!detection.ground().resembles(rig.ground())) {
        warnings.accept(
            raw.name()
                + ": the pictures do not match on the ground, so their craters may be false; one"
                + " may be damaged");
      }
      return detection;
    }
  }

  /** The ground as fitted to the whole disparity map, or as used where too little was matched. */
  public GroundPlane ground() {
    return GroundPlane.fit(found.disparity(), pair.camera()).orElse(used);
  }

  /** The points of all the rims, with the camera's roll taken out. */
  public List<GroundPoint> edges() {
    return found.edges().stream().map(used::level).toList();
  }

  /** The fields of {@code detect --json}. */
  public JsonObject toJson() {
    GroundPlane ground = ground();
    return new JsonObject()
        .put(
            "edges",
            edges().stream()
                .map(edge -> List.of(Text.round(edge.forward(), 3), Text.round(edge.left(), 3)))
                .toList())
        .put(
            "ground",
            new JsonObject()
                .put("height", ground.height(), 3)
                .put("pitch", ground.pitch(), 2)
                .put("roll", ground.roll(), 2))
        .put(
            "craters",
            found.craters().stream()
                .map(
                    crater ->
                        new JsonObject()
                            .put("forward", used.level(crater.centre()).forward(), 3)
                            .put("left", used.level(crater.centre()).left(), 3)
                            .put("diameter", crater.arc().diameter(), 3)
                            .put("confidence", crater.arc().confidence(), 3))
                .toList());
  }

  /** The rectified left picture with what was found in it, and the disparity. */
  public List<BufferedImage> pictures() {
    return List.of(
        CameraPictures.overlay(pair, found, List.of()),
        CameraPictures.disparity(found.disparity(), pair.camera()));
  }

  /** Writes {@code overlay.png} and {@code disparity.png} into a folder, sparing some inputs. */
  public void write(Path folder, List<Path> inputs) {
    List<BufferedImage> pictures = pictures();
    try (OutputFiles files = new OutputFiles(inputs)) {
      files.add(folder.resolve("overlay.png"), Png.of(pictures.get(0)));
      files.add(folder.resolve("disparity.png"), Png.of(pictures.get(1)));
      files.commit();
    }
  }
}
