package org.shadownav.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** A virtual display with a window manager, a mouse and a keyboard, and the planner on it. */
final class Screen implements AutoCloseable {
  private static final Duration PATIENCE =
      Duration.ofSeconds(Long.getLong("shadownav.patience", 240));

  /** An animation never pauses, so input goes on after this long. It is queued in any case. */
  private static final Duration LONGEST_WAIT_FOR_INPUT = Duration.ofSeconds(2);

  private static final Duration DOUBLE_CLICK_TIME = Duration.ofMillis(500);

  private final Shell shell;
  private final int scale;
  private final String display;
  private final Deque<Process> processes = new ArrayDeque<>();
  private ByteBuffer frameBuffer;
  private List<Integer> lastClick = List.of();
  private Instant lastClickTime = Instant.EPOCH;

  /** Something that may come true. */
  interface Condition {
    boolean holds() throws IOException;
  }

  /** Positions are in pixels of scale 1, on a screen of 1400 by 900. */
  Screen(Shell shell, int scale, String... serverOptions) throws IOException {
    this.shell = shell;
    this.scale = scale;
    List<String> command =
        new ArrayList<>(
            List.of(
                "Xvfb",
                "-displayfd",
                "1",
                "-nolisten",
                "tcp",
                "-noreset",
                "-nocursor",
                "-fbdir",
                shell.folder().toString(),
                "-screen",
                "0",
                1400 * scale + "x" + 900 * scale + "x24"));
    command.addAll(List.of(serverOptions));
    processes.push(
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start());
    display = ":" + processes.peek().inputReader().readLine();
    start("openbox");
  }

  void start(String... command) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(shell.folder().toFile())
            .redirectErrorStream(true)
            .redirectOutput(
                ProcessBuilder.Redirect.appendTo(shell.folder().resolve("window.log").toFile()));
    builder.environment().putAll(shell.variables());
    builder
        .environment()
        .putAll(
            Map.of(
                "DISPLAY",
                display,
                "GDK_SCALE",
                Integer.toString(scale),
                "GSETTINGS_BACKEND",
                "memory",
                "NO_AT_BRIDGE",
                "1",
                "SHADOWNAV_JAVA_OPTIONS",
                Shell.QUICK_START));
    processes.push(builder.start());
  }

  /** On the last mission, or else on the demo. */
  void startPlanner() throws IOException {
    start("sh", Shell.PRODUCT.resolve("shadownav").toString());
  }

  /**
   * On the demo's terrain with one route, and no picture to search. Takes more variables for the
   * environment, as NAME=VALUE.
   */
  void startPlannerOnBareGround(String... variables) throws IOException {
    Path mission =
        shell.write(
            "bare.json",
            """
            {"format": "shadownav-mission", "version": 1, "name": "Bare",
             "site": {"dem": "synthetic:south-pole"},
             "routes": [{"name": "Across", "waypoints":
                 [{"lat": -89.4332, "lon": 214.7626}, {"lat": -89.4768, "lon": 211.3356}]}],
             "settings": {"landmarks": {"extracted": false}}}
            """);
    List<String> command = new ArrayList<>(List.of("env"));
    command.addAll(List.of(variables));
    command.addAll(
        List.of("sh", Shell.PRODUCT.resolve("shadownav").toString(), mission.toString()));
    start(command.toArray(String[]::new));
    awaitTitle("Bare");
  }

  void crashPlanner() {
    processes.pop().destroyForcibly().onExit().join();
  }

  void awaitExit() throws IOException {
    await("the planner to end", () -> !processes.peek().isAlive());
    assertThat(processes.pop().exitValue()).isZero();
    assertThat(shell.read("window.log")).doesNotContain("Exception");
  }

  /** Sends xdotool's commands. */
  void send(String commands, Object... values) throws IOException {
    shell.run("env DISPLAY=" + display + " xdotool " + commands, values).ok();
  }

  /** Sends xdotool's commands, and waits until the planner has handled the events. */
  private void input(String commands, Object... values) throws IOException {
    send(commands, values);
    Activity.INPUT.awaitPause(processes, Duration.ofMillis(80), LONGEST_WAIT_FOR_INPUT);
  }

  void keys(String keys) throws IOException {
    for (String key : keys.split(" ")) {
      input("key " + key);
    }
  }

  private void move(int x, int y) throws IOException {
    input("mousemove {} {}", x * scale, y * scale);
  }

  /** Moves to where the button will be pressed, late enough that it makes no double click. */
  private void aim(int x, int y) throws IOException {
    move(x, y);
    if (lastClick.equals(List.of(x, y))) {
      await(
          "the time for a double click to pass",
          () -> Instant.now().isAfter(lastClickTime.plus(DOUBLE_CLICK_TIME)));
    }
  }

  void click(int x, int y) throws IOException {
    aim(x, y);
    input("click --delay 0 1");
    lastClick = List.of(x, y);
    lastClickTime = Instant.now();
  }

  void drag(int x, int y, int toX, int toY) throws IOException {
    drag(1, x, y, toX, toY);
  }

  /** The buttons are 1 for left, 2 for middle and 3 for right. */
  void drag(int button, int x, int y, int toX, int toY) throws IOException {
    aim(x, y);
    input("mousedown {}", button);
    move((x + toX) / 2, (y + toY) / 2);
    move(toX, toY);
    input("mouseup {}", button);
  }

  /** Opens a file dialog by its keys, and types a path into it. */
  void choose(String keys, String dialog, Path path) throws IOException {
    keys(keys);
    awaitTitle(dialog);
    awaitFileDialog();
    send("key ctrl+a type --delay 8 {}", path);
    awaitFileDialog();
    keys("Return");
  }

  /** GTK reads folders in the background, and looks at a typed path only after 150 ms. */
  private void awaitFileDialog() {
    Activity.INPUT.awaitPause(
        processes, Duration.ofMillis(300), LONGEST_WAIT_FOR_INPUT.multipliedBy(3));
  }

  void awaitTitle(String start) throws IOException {
    await(
        "a window titled " + start,
        () ->
            shell
                .run("env DISPLAY=" + display + " xdotool getactivewindow getwindowname")
                .out()
                .startsWith(start));
  }

  /** The map shows the red end of the error's legend from the first estimate on. */
  void awaitResults() throws IOException {
    await(
        "results",
        () ->
            IntStream.of(pixels(310, 130, 1080, 490)).filter(pixel -> pixel == 0xd7191c).count()
                > 30);
    awaitIdle();
  }

  /** Until no thread is at work, and the status line, with any job's progress, stands still. */
  void awaitIdle() throws IOException {
    await(
        "the work to end",
        () -> {
          int[] before = pixels(0, 860, 1400, 40);
          return Activity.WORK.awaitPause(processes, Duration.ofMillis(300), Duration.ofSeconds(5))
              && Arrays.equals(before, pixels(0, 860, 1400, 40));
        });
  }

  void await(String what, Condition condition) throws IOException {
    Instant end = Instant.now().plus(PATIENCE);
    // Nothing more will happen once the planner has ended.
    for (boolean alive = true; !condition.holds(); alive = processes.peek().isAlive()) {
      if (!alive || Instant.now().isAfter(end)) {
        throw new AssertionError(
            "no sign of "
                + what
                + "; the screen is in "
                + saveScreen()
                + ", and the log is: "
                + shell.read("window.log"));
      }
      LockSupport.parkNanos(200_000_000);
    }
  }

  /** The colours of a rectangle, read from the X server's frame buffer, an XWD file. */
  int[] pixels(int left, int top, int width, int height) throws IOException {
    ByteBuffer file = frameBuffer().duplicate();
    int start = file.getInt(0) + 12 * file.getInt(76);
    int line = file.getInt(48);
    file.order(ByteOrder.LITTLE_ENDIAN);
    return IntStream.range(0, width * height)
        .map(
            i ->
                file.getInt(
                        start + (top + i / width) * scale * line + 4 * (left + i % width) * scale)
                    & 0xffffff)
        .toArray();
  }

  private Path saveScreen() throws IOException {
    BufferedImage picture = new BufferedImage(1400, 900, BufferedImage.TYPE_INT_RGB);
    picture.setRGB(0, 0, 1400, 900, pixels(0, 0, 1400, 900), 0, 1400);
    Path file =
        Files.createTempFile(
            Files.createDirectories(Shell.ROOT.resolve("releng/acceptance/target")),
            "screen",
            ".png");
    ImageIO.write(picture, "png", file.toFile());
    return file;
  }

  private ByteBuffer frameBuffer() throws IOException {
    if (frameBuffer == null) {
      try (FileChannel file = FileChannel.open(shell.folder().resolve("Xvfb_screen0"))) {
        frameBuffer = file.map(FileChannel.MapMode.READ_ONLY, 0, file.size());
      }
    }
    return frameBuffer;
  }

  @Override
  public void close() {
    processes.forEach(
        process -> {
          process.destroy();
          process.onExit().join();
        });
  }
}
