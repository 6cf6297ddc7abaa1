package org.shadownav.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Our files against evo and rosbags, which {@code releng/test.sh --soak} installs. */
class RoboticsToolsTest extends ProductTest {
  private static final Path TOOLS = Shell.ROOT.resolve(".build/robotics/bin");

  /** Five pairs, 1 m apart, of a rover that faces the odometry's y axis with its nose 5° up. */
  private static final String WRITER =
      """
      import json, math, sys, numpy as np
      from PIL import Image
      from rosbags import rosbag1, rosbag2
      from rosbags.typesys import Stores, get_typestore
      old = sys.argv[1].endswith(".bag")
      store = get_typestore(Stores.ROS1_NOETIC if old else Stores.LATEST)
      def new(name, *values, **more): return store.types[name.replace("/", "/msg/")](*values, **more)
      camera = json.load(open("p/camera.json"))
      f, cx, cy = camera["focalLength"], camera["cx"], camera["cy"]
      s, c, r = math.sin(math.radians(-2.5)), math.cos(math.radians(-2.5)), math.sqrt(0.5)
      with rosbag1.Writer(sys.argv[1]) if old else rosbag2.Writer(sys.argv[1], version=9) as bag:
          topics = {}
          def put(topic, i, message):
              kind = message.__msgtype__
              if topic not in topics: topics[topic] = bag.add_connection(topic, kind, typestore=store)
              bag.write(topics[topic], i + 1, (store.serialize_ros1 if old else store.serialize_cdr)(message, kind))
          for i in range(5):
              head = new("std_msgs/Header", *[i][:old], new("builtin_interfaces/Time", 1900000000 + i, 0), "")
              still = new("geometry_msgs/Vector3", 0, 0, 0)
              pose = new("geometry_msgs/Pose", new("geometry_msgs/Point", 0, i, 0), new("geometry_msgs/Quaternion", -s * r, s * r, c * r, c * r))
              put("/odom", i, new("nav_msgs/Odometry", head, "", new("geometry_msgs/PoseWithCovariance", pose, np.zeros(36)),
                  new("geometry_msgs/TwistWithCovariance", new("geometry_msgs/Twist", still, still), np.zeros(36))))
              for side, shift in (("left", 0), ("right", -f * camera["baseline"])):
                  grey = np.array(Image.open(f"p/{side}.png").convert("L"))
                  h, w = grey.shape
                  put(f"/{side}/image_raw", i, new("sensor_msgs/Image", head, h, w, "mono8", 0, w, grey.ravel()))
                  put(f"/{side}/camera_info", i, new("sensor_msgs/CameraInfo", head, h, w, "plumb_bob", np.zeros(5),
                      np.array([f, 0, cx, 0, f, cy, 0, 0, 1.]), np.eye(3).ravel(), np.array([f, 0, cx, shift, 0, f, cy, 0, 0, 0, 1., 0]),
                      0, 0, new("sensor_msgs/RegionOfInterest", 0, 0, 0, 0, False)))
      """;

  private static Path tool(String name) {
    assumeTrue(Files.exists(TOOLS.resolve(name)), "skipped, because " + name + " is not installed");
    return TOOLS.resolve(name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ros1.bag", "ros2"})
  void aBagBecomesADriveLog(String bag) throws IOException {
    Path python = tool("python");
    shell
        .shadownav(
            "render --out p --crater 10,0,8,1 --set rig.imageWidth=320 --set rig.imageHeight=240")
        .ok();
    shell.run("{} {} {}", python, shell.write("write.py", WRITER), bag).ok();
    shell
        .run(
            "{} {} {} --left /left/image_raw --right /right/image_raw --odometry /odom --out f",
            python,
            Shell.ROOT.resolve("examples/bag-to-frames.py"),
            bag)
        .ok();
    shell
        .shadownav(
            "track --frames f/frames.csv --camera f/left.yaml --camera f/right.yaml --prior 0,0,3"
                + " --out d.jsonl")
        .ok();

    assertThat(
            shell
                .read("f/frames.csv")
                .lines()
                .toList()
                .get(5)
                .replace("-0.0", "0.0")
                .replace("360.0", "0.0"))
        .endsWith(".png,0.000000,1.000000,0.000000,5.000000,0.000000,1900000004.000000");
    assertThat(shell.read("d.jsonl").lines())
        .hasSize(6)
        .last()
        .asString()
        .contains("2030-03-17T17:46:44Z", "\"diameters\"");
  }

  @Test
  void evoFindsTheSameError() throws IOException {
    Path evo = tool("evo_ape");
    Path folder = Shell.data("drive-logs/spirit-1");
    List<String> rows = Files.readAllLines(folder.resolve("truth.csv"));
    shell.write(
        "truth.tum",
        IntStream.range(1, rows.size())
            .mapToObj(i -> i - 1 + " " + rows.get(i).replace(',', ' ') + " 0 0 0 0 1\n")
            .collect(Collectors.joining()));
    double ours =
        shell
            .shadownav(
                "localize --log {} --craters {} --truth truth.tum --out e.tum --json",
                folder.resolve("drive.jsonl"),
                folder.resolve("craters.csv"))
            .json()
            .get("rmsError")
            .asDouble();
    String theirs = shell.run("env HOME=. {} tum truth.tum e.tum", evo).ok().out();
    assertThat(Double.parseDouble(theirs.replaceFirst("(?s).*rmse\\s+(\\S+).*", "$1")))
        .isCloseTo(ours, within(0.001));
  }
}
