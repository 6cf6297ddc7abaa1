package org.shadownav.benchmarks.orbital;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import org.shadownav.api.Crater;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.base.statistics.Seeds;
import org.shadownav.base.table.CsvText;
import org.shadownav.base.text.Text;
import org.shadownav.render.OrbitalScene;
import org.shadownav.report.figure.Png;

/** Writes the synthetic orbital pictures that the built-in finder's network is trained on. */
public final class TrainingScenes {
  private static final int SIDE = 256;

  /** The stored number for the brightness of level ground. */
  private static final int LEVEL = 4000;

  /** Degrees by which the light may be off the left, since a finder knows it only so well. */
  private static final double AZIMUTH_ERROR = 6;

  private TrainingScenes() {}

  /** Writes a 16-bit PNG and a CSV of its craters for each scene. All are lit from the left. */
  public static void write(Path folder, int count, long seed) {
    OutputFiles.requireFolder(folder);
    try (OutputFiles files = new OutputFiles(List.of())) {
      for (int number = 0; number < count; number++) {
        long own = Seeds.of(seed, number);
        OrbitalScene scene =
            OrbitalScene.random(
                own, SIDE, 270 + AZIMUTH_ERROR * Seeds.stream(own, "azimuth").nextGaussian());
        BufferedImage image = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_USHORT_GRAY);
        float[] pixels = scene.brightness().toArray();
        for (int i = 0; i < pixels.length; i++) {
          image
              .getRaster()
              .setSample(i % SIDE, i / SIDE, 0, Math.min(0xffff, Math.round(LEVEL * pixels[i])));
        }
        CsvText csv = new CsvText("column,row,diameter,depth,elevation");
        for (Crater crater : scene.craters()) {
          csv.row(
              Text.round(crater.centre().x(), 2),
              Text.round(-crater.centre().y(), 2),
              Text.round(crater.diameter(), 2),
              Text.round(crater.depth().orElseThrow(), 3),
              Text.round(scene.light().elevation(), 2));
        }
        files.add(folder.resolve(Text.format("%05d.png", number)), Png.of(image));
        files.add(folder.resolve(Text.format("%05d.csv", number)), csv.toString());
      }
      files.commit();
    }
  }
}
