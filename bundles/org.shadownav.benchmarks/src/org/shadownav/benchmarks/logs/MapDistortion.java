package org.shadownav.benchmarks.logs;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;

/** Where a synthetic map puts each point of the ground: straight seams, and a smooth warp. */
final class MapDistortion {
  private static final double LONGEST_DRIVE = 2500;

  /** Everything beyond a line is shifted. */
  private record Seam(MapPoint through, double facing, double metres, double towards) {}

  private final List<Seam> seams = new ArrayList<>();
  private final double warp;
  private final double phase;

  MapDistortion(SyntheticLog.Kind kind, double bearing, RandomGenerator random) {
    double dose = kind.dose(SyntheticLog.Kind.SEAMS);
    for (double along = 0; dose > 0 && along < LONGEST_DRIVE; ) {
      along += random.nextDouble(40, 560) / dose;
      seams.add(
          new Seam(
              new Offset(along, 0).from(new MapPoint(0, 0), bearing),
              bearing + random.nextDouble(-25, 25),
              dose * random.nextDouble(2.5, 9),
              random.nextDouble(360)));
    }
    warp = kind == SyntheticLog.Kind.ROVER ? random.nextDouble(0.7, 1.8) : 0;
    phase = random.nextDouble(2 * Math.PI);
  }

  MapPoint apply(MapPoint ground) {
    MapPoint mapped =
        ground.plus(
            warp * Math.sin(ground.x() / 90 + ground.y() / 130 + phase),
            warp * Math.sin(ground.x() / 140 - ground.y() / 80 + 2 * phase));
    for (Seam seam : seams) {
      if (Offset.of(ground.x() - seam.through().x(), ground.y() - seam.through().y(), seam.facing())
              .forward()
          > 0) {
        mapped = new Offset(seam.metres(), 0).from(mapped, seam.towards());
      }
    }
    return mapped;
  }
}
