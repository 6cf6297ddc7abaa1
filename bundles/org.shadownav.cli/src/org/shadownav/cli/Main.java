package org.shadownav.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.shadownav.base.InputException;
import org.shadownav.base.PlannerWindow;
import org.shadownav.base.Product;
import org.shadownav.base.json.JsonObject;
import org.shadownav.cli.commands.CratersCommand;
import org.shadownav.cli.commands.DemoCommand;
import org.shadownav.cli.commands.DetectCommand;
import org.shadownav.cli.commands.DownloadCommand;
import org.shadownav.cli.commands.EvaluateCommand;
import org.shadownav.cli.commands.ExportCommand;
import org.shadownav.cli.commands.IlluminationCommand;
import org.shadownav.cli.commands.InspectCommand;
import org.shadownav.cli.commands.LocalizeCommand;
import org.shadownav.cli.commands.MarginsCommand;
import org.shadownav.cli.commands.PlanCommand;
import org.shadownav.cli.commands.PluginsCommand;
import org.shadownav.cli.commands.ProfileCommand;
import org.shadownav.cli.commands.RenderCommand;
import org.shadownav.cli.commands.ScenesCommand;
import org.shadownav.cli.commands.ScoreCommand;
import org.shadownav.cli.commands.SettingsCommand;
import org.shadownav.cli.commands.SkyCommand;
import org.shadownav.cli.commands.StudyCommand;
import org.shadownav.cli.commands.StudyWorkCommand;
import org.shadownav.cli.commands.TrackCommand;
import org.shadownav.mission.Mission;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.plugins.PluginHost;
import org.shadownav.plugins.PluginSet;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The top of the command line: the options that all commands share, and the exit statuses. */
@Command(
    name = "shadownav",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    version = Product.NAME + " " + Product.VERSION,
    sortOptions = false,
    usageHelpWidth = 100,
    abbreviateSynopsis = true,
    description =
        "Finds out whether a lunar rover will know where it is along a route in the dark.",
    footer = {
      "%nExample:",
      "  shadownav evaluate --dem site.tif --route a.geojson --route b.geojson --out out"
    })
public final class Main implements Runnable {
  /** In the order of the help. */
  private static final List<Class<? extends Subcommand>> COMMANDS =
      List.of(
          DemoCommand.class,
          EvaluateCommand.class,
          MarginsCommand.class,
          PlanCommand.class,
          StudyCommand.class,
          StudyWorkCommand.class,
          IlluminationCommand.class,
          SkyCommand.class,
          InspectCommand.class,
          DownloadCommand.class,
          ExportCommand.class,
          LocalizeCommand.class,
          CratersCommand.class,
          DetectCommand.class,
          TrackCommand.class,
          ScoreCommand.class,
          RenderCommand.class,
          SettingsCommand.class,
          PluginsCommand.class,
          ProfileCommand.class,
          ScenesCommand.class);

  private static final int BAD_INPUT = 2;
  private static final int OUR_FAULT = 1;

  @Option(
      names = "--json",
      scope = ScopeType.INHERIT,
      order = 90,
      description = "Print one JSON value, and nothing else.")
  private boolean json;

  @Option(
      names = "--seed",
      scope = ScopeType.INHERIT,
      order = 91,
      paramLabel = "N",
      description = "The same seed gives the same result (default: the mission's, or 1).")
  private @Nullable Integer seed;

  @Option(
      names = "--threads",
      scope = ScopeType.INHERIT,
      order = 92,
      paramLabel = "N",
      description = "Threads for the runs (default: all cores).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--plugins",
      scope = ScopeType.INHERIT,
      order = 93,
      paramLabel = "DIR",
      description = "Add a folder of plug-in jars.")
  private List<Path> pluginFolders = new ArrayList<>();

  @Option(
      names = "--plugin-timeout",
      scope = ScopeType.INHERIT,
      order = 94,
      paramLabel = "S",
      description = "Seconds after which a call to a plug-in counts as stuck (default: 30).")
  private double pluginTimeout = 30;

  @Parameters(
      paramLabel = "MISSION",
      arity = "0..1",
      description =
          "A mission to open in the planner's window. With no command, that opens on the last"
              + " mission, or on the demo.")
  private @Nullable Path mission;

  private final BundleContext context;
  private final List<String> notes = new ArrayList<>();
  private Optional<PluginHost> host = Optional.empty();

  private Main(BundleContext context) {
    this.context = context;
  }

  /** Runs a command, and gives its exit status. One process may run many commands in turn. */
  public static int run(String[] arguments, BundleContext context) {
    CommandLine line = new CommandLine(new Main(context));
    // Describing every command's options takes longer than a small command does, so a named one
    // stands alone.
    Optional<Class<? extends Subcommand>> named =
        COMMANDS.stream()
            .filter(
                command ->
                    arguments.length > 0
                        && command.getAnnotation(Command.class).name().equals(arguments[0]))
            .findFirst();
    COMMANDS.stream()
        .filter(command -> named.isEmpty() || named.get() == command)
        .forEach(line::addSubcommand);
    Collection<ServiceReference<Subcommand>> contributed =
        named.isPresent() ? List.of() : contributedCommands(context);
    contributed.forEach(command -> line.addSubcommand(context.getService(command)));
    line.addSubcommand(new CommandLine.HelpCommand())
        .setOut(Terminal.OUT)
        .setErr(Terminal.ERR)
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(false);
    // What a plug-in prints must not get into our own output.
    System.setOut(System.err);
    line.setParameterExceptionHandler((failure, given) -> refuse(usage(failure)));
    line.setExecutionExceptionHandler(
        (failure, command, parsed) ->
            failure instanceof InputException
                ? refuse(String.valueOf(failure.getMessage()))
                : crash(failure));
    try {
      return line.execute(arguments);
    } catch (OutOfMemoryError e) {
      Terminal.say("out of memory; allow more with SHADOWNAV_JAVA_OPTIONS=-Xmx8g");
      return OUR_FAULT;
    } catch (LinkageError e) {
      return crash(e);
    } finally {
      // A command's object holds the options that it was given, so the next run needs a new one.
      contributed.forEach(context::ungetService);
    }
  }

  /** Other bundles add commands by registering them as services. */
  private static Collection<ServiceReference<Subcommand>> contributedCommands(
      BundleContext context) {
    try {
      return context.getServiceReferences(Subcommand.class, null);
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String usage(ParameterException failure) {
    String message = String.valueOf(failure.getMessage()).replaceAll(" (at|from) index \\d+", "");
    if (failure instanceof UnmatchedArgumentException unmatched
        && !unmatched.getSuggestions().isEmpty()) {
      message += "; did you mean " + unmatched.getSuggestions().get(0) + "?";
    }
    return message
        + " (see "
        + failure.getCommandLine().getCommandSpec().qualifiedName()
        + " --help)";
  }

  private static int refuse(String message) {
    Terminal.say(message);
    return BAD_INPUT;
  }

  private static int crash(Throwable failure) {
    Terminal.say("this is a fault of ours, not of your input; please report it:");
    failure.printStackTrace(Terminal.ERR);
    return OUR_FAULT;
  }

  @Override
  public void run() {
    Optional<Path> file = Optional.ofNullable(mission);
    file.filter(path -> !Files.exists(path))
        .ifPresent(
            path -> {
              throw new InputException(
                  path, "no such command or mission file (see shadownav --help)");
            });
    try {
      desktop().open(file);
    } catch (PlannerWindow.UnavailableException e) {
      Terminal.say(
          "no window can be opened, because "
              + e.getMessage()
              + "; running the demo instead"
              + file.map(path -> " (to evaluate your mission: shadownav evaluate " + path + ")")
                  .orElse(""));
      new DemoCommand().run(this);
    }
  }

  public PlannerWindow desktop() {
    context.registerService(PluginHost.class, host(), null);
    return context.getService(context.getServiceReference(PlannerWindow.class));
  }

  /** Loads the user's plug-ins, once, and warns of those that do not work. */
  public PluginHost host() {
    if (host.isEmpty()) {
      host = Optional.of(host(pluginFolders));
      host.get().entries().forEach(entry -> entry.complaint().ifPresent(Terminal::warn));
    }
    return host.get();
  }

  /** A host on other folders than those that were asked for. */
  public PluginHost host(List<Path> folders) {
    if (!(pluginTimeout >= 0.1 && pluginTimeout <= 86_400)) {
      throw new InputException(
          "--plugin-timeout is " + pluginTimeout + "; expected 0.1 to 86400 s");
    }
    return new PluginHost(context, folders, Duration.ofMillis(Math.round(1000 * pluginTimeout)));
  }

  public PluginSet plugins() {
    return host().plugins();
  }

  /** A sum of the product's own code, which tells one build from another. */
  public String build() {
    return PluginHost.fingerprintOf(context);
  }

  public int threads() {
    if (threads < 1 || threads > 4096) {
      throw new InputException("--threads is " + threads + "; expected 1 to 4096");
    }
    return threads;
  }

  /** Does work whose parallel streams use as many threads as were asked for. */
  public <T> T onThreads(Supplier<T> work) {
    ForkJoinPool pool = new ForkJoinPool(threads());
    try {
      return pool.submit(work::get).join();
    } finally {
      pool.shutdown();
    }
  }

  /** A mission with the seed that was asked for, if one was. */
  public Mission seeded(Mission mission) {
    Integer given = seed;
    return given == null
        ? mission
        : mission.with(SettingGroup.EVALUATION, EvaluationSettings.SEED.key(), given);
  }

  /**
   * Keeps notes on the inputs until just before the result, so that a command that fails prints
   * only its one message.
   */
  public void note(List<String> more) {
    notes.addAll(more);
  }

  /** Prints a result in the form that was asked for. */
  public void print(Object value, String text) {
    notes.forEach(Terminal::say);
    notes.clear();
    Terminal.OUT.print(json ? JsonObject.document(value) : Terminal.printable(text));
    Terminal.OUT.flush();
  }

  /** Whether standard output is JSON, so that notes must go to standard error. */
  public boolean printsJson() {
    return json;
  }
}
