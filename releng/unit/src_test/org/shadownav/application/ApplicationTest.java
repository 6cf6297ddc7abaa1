package org.shadownav.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shadownav.api.ElevationModel;
import org.shadownav.api.Frame;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.api.MapSource;
import org.shadownav.api.Offset;
import org.shadownav.api.Place;
import org.shadownav.api.Prior;
import org.shadownav.api.Projection;
import org.shadownav.api.Settings;
import org.shadownav.api.Window;
import org.shadownav.application.replay.LogReplay;
import org.shadownav.base.Progress;
import org.shadownav.localization.DriveLog;
import org.shadownav.mission.Mission;
import org.shadownav.mission.Site;
import org.shadownav.plugins.InstalledPlugin;
import org.shadownav.plugins.PluginRevision;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.TestSite;
import org.shadownav.simulation.drive.Recording;

class ApplicationTest {
  private static final TaskMonitor SILENT =
      new TaskMonitor() {
        @Override
        public <T> T run(String stage, Function<Progress, T> work) {
          return work.apply(Progress.SILENT);
        }
      };

  private static final Projection PLANE =
      Projection.stereographic(new Place(45, 25), 1, new MapPoint(0, 0));
  private static final PluginSet PLUGINS =
      new PluginSet(
          List.of(
              new InstalledPlugin<>(
                  "map",
                  new Plain("plain", "Plain"),
                  new PluginRevision("test", "1", () -> "", Duration.ofMinutes(1))),
              TestSite.PLUGINS.resampler("systematic"),
              TestSite.PLUGINS.filter("odometry")));
  private static final Mission MISSION =
      Mission.on(Site.of("plain:north")).withGroup("evaluation", Map.of("filter", "odometry"));

  @TempDir Path folder;

  /** A level square kilometre at 45° N, far from the south polar plane. */
  private record Plain(String id, String label) implements MapSource, ElevationModel {
    @Override
    public boolean accepts(String location) {
      return true;
    }

    @Override
    public ElevationModel open(String location, Settings settings) {
      return this;
    }

    @Override
    public Grid grid() {
      return new Grid(new MapPoint(-500, 500), 10, 10, 100, 100);
    }

    @Override
    public Projection projection() {
      return PLANE;
    }

    @Override
    public float[] read(Window window) {
      return new float[window.columns() * window.rows()];
    }
  }

  @Test
  void aLogIsReplayedInTheProjectionOfItsSite() throws IOException {
    Frame east = new Frame(new Offset(1, 0), 90, List.of());
    Path log =
        Files.writeString(
            folder.resolve("drive.jsonl"),
            new DriveLog(new Prior(new MapPoint(-1, 0), 3, 0.02), List.of(east)).text());
    Path truth = Files.writeString(folder.resolve("truth.csv"), "lat,lon\n45,25\n");
    try (OpenSite site = OpenSite.open(MISSION, PLUGINS)) {
      Recording replayed =
          new LogReplay(log, Optional.of(truth), 0)
              .onSite(site, Optional.empty(), note -> {}, SILENT);
      assertThat(replayed.replay().last().error()).isLessThan(0.01);
    }
  }

  @Test
  void aLogsRimsPassTheSizeGateOfItsMap() throws IOException {
    List<Offset> edges = List.of(new Offset(5, 0), new Offset(6, 0), new Offset(7, 0));
    Frame frame =
        new Frame(new Offset(1, 0), 90, edges, List.of(0.7, 0.8, 0.9), true, Optional.empty(), 0);
    DriveLog log =
        new DriveLog(
            new Prior(new MapPoint(0, 0), 3, 0.02),
            List.of(frame, frame),
            List.of(
                new DriveLog.Extras(
                    List.of(8.4, 8.5, Double.POSITIVE_INFINITY),
                    Optional.empty(),
                    Optional.empty()),
                DriveLog.Extras.NONE));
    Path map = Files.writeString(folder.resolve("craters.csv"), "x,y,diameter\n50,0,30\n90,0,10\n");
    LogReplay replay =
        new LogReplay(
            Files.writeString(folder.resolve("drive.jsonl"), log.text()), Optional.empty(), 0);
    try (OpenSite site = OpenSite.open(MISSION, PLUGINS)) {
      Recording replayed = replay.onSite(site, Optional.of(map), note -> {}, SILENT);
      assertThat(replayed.steps().get(0).frame().edges()).isEqualTo(edges.subList(1, 3));
      assertThat(replayed.steps().get(0).frame().confidences()).containsExactly(0.8, 0.9);
      assertThat(replayed.steps().get(1).frame()).as("with no diameters").isEqualTo(frame);
      assertThat(replay.edgesGated(replayed.replay())).isOne();
    }
  }

  @Test
  void importedRoutesLeaveNotesAndOnlyDrivingRefusesOneOffTheDem() throws IOException {
    Path route = Files.writeString(folder.resolve("long.csv"), "lat,lon\n45,25\n45.02,25\n");
    SiteRequest request = new SiteRequest(MISSION, Optional.empty(), List.of(), List.of(route));
    try (OpenSite site = request.open(PLUGINS, SILENT)) {
      assertThat(site.mission().routes()).hasSize(1);
      assertThat(site.inputs()).containsExactly(route);
      assertThat(site.notes()).singleElement().asString().contains("long.csv");
    }
    assertThatThrownBy(() -> request.openToDrive(PLUGINS, SILENT))
        .hasMessageContainingAll("long.csv", "leaves plain:north");
  }
}
