package org.shadownav.acceptance;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.base.text.Text;

/** A small use of every command, and for every option a value that should change its result. */
final class OptionSamples {
  private static final String SITE = "--dem site.asc --craters base.csv --route a.csv --runs 2";
  private static final String RIG = "--set rig.imageWidth=192 --set rig.imageHeight=144";
  private static final String PAIR =
      "--left pairs/a/left.png --right pairs/a/right.png --camera pairs/a/camera.json";

  /** Commands that take a fraction of a second. */
  static final List<String> QUICK =
      List.of(
          "localize --dem site.asc --craters base.csv --log drive.jsonl --out out/e.csv",
          "export --dem site.asc --route a.csv --out out/a.geojson",
          "inspect holed.asc --at -89.9835,8 --route a.csv",
          "sky --time 2030-01-01");

  /** Of commands in a row, the options go to the first, and the others show what it did. */
  static final List<String> SLOW =
      List.of(
          "demo --runs 1 --out out",
          "evaluate " + SITE + " --out out",
          "margins " + SITE + " --out out",
          "study " + SITE + " --vary rover.odometryDrift=0.01,0.03 --out out",
          "review " + SITE + " --log drive.jsonl --out out",
          "plan --dem site.asc --craters base.csv --from -89.984,3 --to -89.9825,13 --objective"
              + " shortest --runs 2 --out out/p.geojson",
          "localizability --dem site.asc --craters base.csv --limit 900 --out out/map.tif",
          "illumination --dem site.asc --start 2030-01-01 --end 2030-01-05 --out out",
          "render --dem site.asc --at -89.9835,8 --out out " + RIG,
          "craters --image picture.tif --out out/c.csv",
          "detect " + PAIR + " --out out",
          "track --frames frames.csv --camera pairs/a/camera.json --prior 0,0,3 --out out/d.jsonl",
          "score --scenes pairs --detector contour --out out",
          "profile --out out/p.json " + RIG,
          "scenes --count 1 --out out",
          "benchmark scenes --count 1 --out out",
          "plugins new detector --id mine --out out",
          "plugins check map.ascii",
          "plugins install net.onnx",
          "plugins wrap net.onnx --id net --out out/net.jar && plugins list --plugins out && detect"
              + " --plugins out --detector net "
              + PAIR);

  /**
   * Each sample ends in its option, after any that it needs. A bare "-" before an option takes it
   * away. A sample that begins with a command is for that one alone.
   */
  private static final String SAMPLES =
      """
      --dem steep.asc
      craters --dem steep.asc
      localize --aids tilt --dem steep.asc
      localizability --aids tilt --dem steep.asc
      export --dem north.asc
      --craters craters.csv
      --craters small.csv --crater-unit km
      --image picture.tif
      craters --image wider.tif
      --image picture.tif --image-shift 9,9
      --image picture.tif --sun 10,20
      --route b.csv
      --far wide.tif
      --dem holed.asc --coarse site.asc
      craters --image - --dem holed.asc --picture out/c.png --coarse site.asc
      localize --aids tilt --dem holed.asc --coarse steep.asc
      inspect --coarse site.asc
      --centre -89,10
      --keep-out zone.csv
      --layer heat=site.asc
      plan --layer heat=site.asc --require heat>-90 --layer cold=holed.asc
      --layer heat=site.asc --require heat<-90
      --runs 3
      --until-settled
      demo --set evaluation.mostRuns=4 --until-settled
      --landmarks extracted
      --sensing ideal
      --rover viper
      --limit 3
      --max-slope 5
      --detector hybrid
      --set rig.imageWidth=192 --set rig.imageHeight=144 --stereo block
      --aids tilt
      --filter odometry
      --filter shadownav --resampler multinomial
      plan --craters craters.csv --filter shadownav --resampler multinomial
      --filter shadownav --particles 50
      --start 2030-01-03
      --speed 0.1
      --stop 10:2
      study --stop 10:2:fix
      --set evaluation.errorLimit=3
      --save-log all
      --save-mission out/m.json
      --vary rover.odometryDrift=0.02,0.04
      --from -89.9835,5
      --to -89.9835,13
      --via -89.982,8
      --loop
      --via -89.9815,11 --via -89.984,4 --any-order
      --objective safest
      --objective localized --candidates 3
      --from - --resume drive.jsonl
      --from - --to - --stations b.csv
      --from - --to - --objective - --improve a.csv
      --end 2030-01-09
      --height 90
      --at -89.984,9
      --time 2030-02-01
      --log short.jsonl
      --truth truth.csv
      --dem - --at - --crater 12,2,6,1
      --heading 70
      --picture out/c.png
      --image - --dem steep.asc --check
      --image picture.png --resolution 2
      --dem site.asc --align
      --finder none
      --confidence 0.1
      --left pairs/b/left.png
      --right pairs/b/right.png
      --camera pairs/b/camera.json
      --frames more.csv
      --prior 5,5,1
      --scenes others
      --check-shipped
      --count 2
      --small
      --id other
      --sample site.asc
      --bundle none
      --kind finder
      --label Other
      --input depth
      --scaling unit
      --mean 10
      --scale 0.1
      --output mask
      --output-name none
      --output-plane 2
      --activation sigmoid
      --threshold 0.95
      --depth-weight 1
      --light top
      --step 5
      --jar a.jar
      --beside other
      --drive a.csv
      --tiles pairs
      --every 2
      localizability --set rover.odometryDrift=0.05
      inspect --set map.heightScale=2
      export --dem bare.asc --set map.crs=IAU_2015:30130
      illumination --set map.heightScale=20
      craters --set finder.network.smallest=12
      render --set rig.pitch=20
      detect --set perception.fitBowls=false
      track --set rover.odometryDrift=0.05
      score --set perception.fitBowls=false
      profile --set rig.pitch=20
      benchmark --set evaluation.seed=2
      """;

  private OptionSamples() {}

  /** Empty if there is none. */
  static Optional<String> of(String command, String option) {
    if (option.equals("--out")) {
      return Optional.of(command.replaceFirst(".* --out out(\\S*).*", "--out out/other$1"));
    }
    String name = command.replaceFirst(" .*", " ");
    return Stream.of(name, "--")
        .flatMap(start -> SAMPLES.lines().filter(line -> line.startsWith(start)))
        .filter(line -> line.replaceFirst(".*(--\\S+).*", "$1").equals(option))
        .map(line -> line.substring(line.indexOf("--")))
        .findFirst();
  }

  private static String heights(double amplitude, boolean holed) {
    return "ncols 40\nnrows 40\nxllcorner 0\nyllcorner 420\ncellsize 4\nNODATA_value -9999\n"
        + IntStream.range(0, 1600)
            .mapToObj(
                i ->
                    holed && Math.hypot(i % 40 - 17, Math.floorDiv(i, 40) - 19.5) < 2.5
                        ? "-9999"
                        : Text.plain(
                            amplitude * (Math.sin(i % 40 / 4.0) + Math.cos(i / 40 / 6.0)), 3))
            .collect(Collectors.joining(" "));
  }

  /** Writes the files that a command and the samples of its options name. */
  static void writeInputs(Shell shell, String command) throws IOException {
    for (String name : List.of("site", "steep", "holed", "north")) {
      shell.write(name + ".prj", name.equals("north") ? "IAU_2015:30130" : "IAU_2015:30135");
      shell.write(name + ".asc", heights(name.equals("steep") ? 3 : 1, name.equals("holed")));
    }
    shell
        .run(
            "gdal_create -outsize 40 40 -ot Float32 -a_srs IAU_2015:30135 -burn 60 -a_ullr -4000"
                + " 4000 4000 -4000 wide.tif")
        .ok();
    shell.write("bare.asc", heights(1, false));
    SyntheticPicture.write(shell, "picture", 160);
    shell.write("a.csv", "x,y\n20,500\n120,500\n");
    shell.write("b.csv", "x,y\n20,480\n120,520\n");
    shell.write("base.csv", "x,y,diameter_m\n35,500,10\n");
    shell.write("craters.csv", "x,y,diameter_m\n36,501,10\n66,506,12\n");
    shell.write("small.csv", "x,y,diameter\n36,501,0.01\n");
    shell.write("zone.csv", "x,y,radius_m\n70,500,12\n");
    writeLogs(shell);
    if (!QUICK.contains(command)) {
      SyntheticPicture.write(shell, "wider", 320);
      writePairs(shell);
      Files.copy(WrapTest.HED, shell.folder().resolve("net.onnx"));
    }
  }

  private static void writeLogs(Shell shell) throws IOException {
    shell.write("truth.csv", "x,y\n" + "21,500\n".repeat(40));
    String header =
        "{\"format\":\"shadownav-drive-log\",\"version\":1,\"odometryDrift\":0.02,\"prior\":{\"x\":20,\"y\":500,\"sigma\":2}}\n";
    String frame =
        "{\"odometry\":[1,0],\"heading\":90,\"tilt\":[0,0],\"edges\":"
            + IntStream.range(-8, 9)
                .mapToObj(i -> List.of(14 - 5 * Math.cos(i / 8.0), 5 * Math.sin(i / 8.0)))
                .toList()
            + "}\n";
    shell.write("drive.jsonl", header + frame.repeat(40));
    shell.write("short.jsonl", header + frame.repeat(2));
  }

  private static void writePairs(Shell shell) throws IOException {
    String render = "render " + RIG + " --crater ";
    shell.shadownav(render + "8,0,6,1 --out pairs/a").ok();
    shell
        .shadownav(render + "8,0,6,1 --out pairs/b --set rig.baseline=0.4 --set rig.exposure=1")
        .ok();
    shell.shadownav(render + "9,1,5,0.4 --out others/a").ok();
    String header = "leftImage,rightImage,heading,forward,left\n";
    String row = "pairs/a/left.png,pairs/a/right.png,0,0,0\n";
    shell.write("frames.csv", header + row);
    shell.write("more.csv", header + row + ",,0,1,0\n");
  }
}
