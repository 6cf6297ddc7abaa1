package org.shadownav.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.shadownav.base.text.Text;

/**
 * Each option that a command's help lists changes its results, or is answered by a warning or a
 * refusal. The long form tries every command that works on a site.
 */
class OptionsTest extends ProductTest {
  private static final Pattern OPTION = Pattern.compile("(?m)^ {1,8}(--[a-z-]+)");

  /**
   * These name the site, say how to run, or choose another use of a command. A matcher takes
   * minutes to profile.
   */
  private static final Set<String> OF_THE_RUN =
      Set.of(
          "--dem",
          "--json",
          "--seed",
          "--threads",
          "--plugins",
          "--plugin-timeout",
          "--help",
          "--version",
          "--out",
          "--set",
          "--resume",
          "--improve",
          "--stations",
          "--stereo");

  /**
   * These act only on a DEM that has holes or is huge, or on rival routes, and have tests there.
   */
  private static final Set<String> OF_OTHER_GROUND =
      Set.of("--coarse", "--centre", "--exact", "--candidates", "--layer");

  /** Each option with a value that differs from its default, after any that it needs. */
  private static final String SAMPLES =
      """
      --craters craters.csv; --craters small.csv --crater-unit km; --image picture.tif; \
      --image picture.tif --image-shift 9,9; --image picture.tif --sun 10,20; --route b.csv; \
      --far wide.tif; --keep-out zone.csv; --layer heat=site.asc --require heat<-90; --runs 3; \
      --until-settled; --landmarks extracted; --sensing ideal; --rover viper; --limit 3; \
      --max-slope 5; --detector hybrid; --aids tilt; --filter odometry; \
      --filter shadownav --resampler multinomial; --filter shadownav --particles 50; \
      --start 2030-01-03; --speed 0.1; --stop 10:2; --save-log all; --save-mission out/m.json; \
      --from -89.9835,5; --to -89.9835,13; --via -89.982,8; --loop; \
      --via -89.9815,11 --via -89.984,4 --any-order; --objective safest; --end 2030-01-09; \
      --height 90; --at -89.984,9; --log short.jsonl; --truth truth.csv; --crater 12,6; --heading 70\
      """;

  static Stream<String> commands() {
    Stream<String> quick =
        Stream.of(
            "localize --dem site.asc --craters base.csv --log drive.jsonl --out" + " out/e.csv",
            "export --dem site.asc --route a.csv --out out/a.geojson",
            "inspect site.asc");
    return Shell.SOAK
        ? Stream.concat(
            quick,
            Stream.of(
                "evaluate --dem site.asc --route a.csv --runs 2 --out out",
                "review --dem site.asc --route a.csv --log drive.jsonl --runs 2 --out out",
                "plan --dem site.asc --from -89.984,3 --to -89.9825,13 --objective shortest --runs"
                    + " 2 --out out/p.geojson",
                "localizability --dem site.asc --craters base.csv --limit 900 --out out/map.tif",
                "illumination --dem site.asc --start 2030-01-01 --end 2030-01-05 --out out",
                "render --dem site.asc --at -89.9835,8 --out out"))
        : quick;
  }

  private void writeInputs() throws IOException {
    shell.write("site.prj", "IAU_2015:30135");
    shell.write(
        "site.asc",
        "ncols 40\nnrows 40\nxllcorner 0\nyllcorner 420\ncellsize 4\n"
            + IntStream.range(0, 1600)
                .mapToObj(i -> Text.plain(Math.sin(i % 40 / 4.0) + Math.cos(i / 40 / 6.0), 3))
                .collect(Collectors.joining(" ")));
    shell
        .run(
            "gdal_create -outsize 40 40 -ot Float32 -a_srs IAU_2015:30135 -burn 60 -a_ullr -4000"
                + " 4000 4000 -4000 wide.tif")
        .ok();
    SyntheticPicture.write(shell, "picture", 160);
    shell.write("a.csv", "x,y\n20,500\n120,500\n");
    shell.write("b.csv", "x,y\n20,480\n120,520\n");
    shell.write("base.csv", "x,y,diameter_m\n35,500,10\n");
    shell.write("craters.csv", "x,y,diameter_m\n36,501,10\n66,506,12\n");
    shell.write("small.csv", "x,y,diameter\n36,501,0.01\n");
    shell.write("zone.csv", "x,y,radius_m\n70,500,12\n");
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

  /** A run's results, with its warnings. Notes on how a file was read are no effect. */
  private List<String> outcome(String command, String options) throws IOException {
    shell.run("rm -rf out").ok();
    String base = command;
    for (String word : options.split(" ")) {
      base = word.startsWith("--") ? base.replaceFirst(" " + word + " \\S+", "") : base;
    }
    Shell.Result result = shell.shadownav(base + " " + options + " --json");
    assertThat(result.status()).as(result.err()).isIn(0, 2);
    return List.of(
        result.out(),
        result.status() == 0
            ? result.err().lines().filter(line -> line.contains("warning")).toList().toString()
            : result.err(),
        shell.run("find . -path ./out/* -type f -exec cksum {} +", "{}").out());
  }

  @ParameterizedTest
  @MethodSource("commands")
  void noOptionIsAcceptedAndIgnored(String command) throws IOException {
    writeInputs();
    Map<String, String> samples = new HashMap<>();
    for (String sample : SAMPLES.split("; ")) {
      samples.put("--" + sample.replaceFirst(".*--(\\S+).*", "$1"), sample);
    }
    List<String> options =
        OPTION
            .matcher(shell.shadownav(command.replaceFirst(" .*", " --help")).ok().out())
            .results()
            .map(found -> found.group(1))
            .filter(option -> !OF_THE_RUN.contains(option) && !OF_OTHER_GROUND.contains(option))
            .toList();
    assertThat(samples).containsKeys(options.toArray(String[]::new));
    Map<String, List<String>> without = new HashMap<>();
    List<String> ignored = new ArrayList<>();
    for (String option : options) {
      String sample = samples.get(option);
      String needed = sample.substring(0, sample.lastIndexOf(option));
      if (!without.containsKey(needed)) {
        without.put(needed, outcome(command, needed));
      }
      List<String> with = outcome(command, sample);

      // A refusal for some other reason shows nothing.
      if (with.equals(without.get(needed))
          || with.get(0).isEmpty() && !with.get(1).contains(option.replaceAll("^--|-.*", ""))) {
        ignored.add(option + " " + with.get(1));
      }
    }
    assertThat(without.get("").get(0)).isNotEmpty();
    assertThat(ignored).as(command).isEmpty();
  }
}
