package org.shadownav.application.detectors;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.shadownav.base.InputException;
import org.shadownav.base.json.LocatedJson;
import org.shadownav.camera.RawPair;
import org.shadownav.camera.RecordedRig;
import org.shadownav.camera.calibration.StereoCalibration;
import org.shadownav.kit.scoring.CraterLabel;
import org.shadownav.kit.scoring.LabelledPair;

/**
 * A folder with a pair, its calibration and a {@code truth.json}.
 *
 * @param cameras the files of the calibration, the left camera's first
 * @param synthetic whether its truth says so
 */
record SceneFolder(
    Path folder,
    Path left,
    Path right,
    List<Path> cameras,
    List<CraterLabel> craters,
    boolean synthetic) {
  static final String TRUTH = "truth.json";

  private static final String PICTURE = "\\.(png|jpe?g|tiff?|bmp)";
  private static final String CALIBRATION =
      "(?i)(camera|calib).*\\.json|[^.].*\\.(ya?ml|xml|cahv|cahvor)(?<!\\.aux\\.xml)";

  /** The scenes in a folder, by name, or the folder itself if it is one. */
  static List<SceneFolder> in(Path parent, Consumer<String> warnings) {
    List<Path> folders =
        Files.exists(parent.resolve(TRUTH))
            ? List.of(parent)
            : list(parent).stream().filter(Files::isDirectory).toList();
    List<SceneFolder> scenes = new ArrayList<>();
    List<Path> incomplete = new ArrayList<>();
    for (Path folder : folders) {
      List<Path> files = list(folder);
      Optional<Path> left = picture(files, "left", "cam0");
      Optional<Path> right = picture(files, "right", "cam1");
      boolean labelled = Files.exists(folder.resolve(TRUTH));
      if (labelled && left.isPresent() && right.isPresent()) {
        scenes.add(of(folder, left.get(), right.get(), files));
      } else if (labelled || left.isPresent() || right.isPresent()) {
        incomplete.add(folder);
      }
    }
    if (scenes.isEmpty()) {
      throw new InputException(
          parent,
          "no scene was found; expected folders that each hold left.png, right.png, camera.json and"
              + " "
              + TRUTH);
    }
    if (!incomplete.isEmpty()) {
      warnings.accept(
          incomplete.get(0)
              + (incomplete.size() > 1 ? " and " + (incomplete.size() - 1) + " more" : "")
              + ": not scored, for want of a left picture, a right one or "
              + TRUTH);
    }
    return scenes;
  }

  private static SceneFolder of(Path folder, Path left, Path right, List<Path> files) {
    List<Path> cameras = named(files, CALIBRATION);
    if (cameras.isEmpty()) {
      throw new InputException(
          folder, "there is no calibration; expected camera.json, or YAML, XML or CAHVOR files");
    }
    LocatedJson truth = LocatedJson.read(folder.resolve(TRUTH));
    return new SceneFolder(
        folder,
        left,
        right,
        cameras,
        CraterLabel.read(truth),
        truth.find("synthetic").filter(flag -> flag.scalar().equals(true)).isPresent());
  }

  private static List<Path> list(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new InputException(folder, "no such folder");
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    } catch (IOException e) {
      throw InputException.of(folder, e);
    }
  }

  /** The one that is named for a side, or else the only one with the side in its name. */
  private static Optional<Path> picture(List<Path> files, String side, String camera) {
    List<Path> exact = named(files, "(?i)" + side + PICTURE);
    List<Path> loose = named(files, "(?i)(?!\\.).*(" + side + "|" + camera + ").*" + PICTURE);
    return exact.stream()
        .findFirst()
        .or(() -> loose.stream().findAny().filter(any -> loose.size() == 1));
  }

  private static List<Path> named(List<Path> files, String pattern) {
    return files.stream()
        .filter(file -> String.valueOf(file.getFileName()).matches(pattern))
        .toList();
  }

  /** Reads and rectifies the pair, as {@code detect} does; empty if its pictures do not match. */
  Optional<LabelledPair> read(Consumer<String> warnings) {
    StereoCalibration calibration = StereoCalibration.read(cameras, warnings);
    RawPair raw = RawPair.read(left, right, warnings);
    String name = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
    try (RecordedRig rig = new RecordedRig(calibration, raw, warnings)) {
      return Optional.of(new LabelledPair(name, rig.rectify(raw), rig.ground().roll(), craters));
    } catch (InputException e) {
      warnings.accept(e.getMessage() + "; the scene is not scored");
      return Optional.empty();
    }
  }
}
