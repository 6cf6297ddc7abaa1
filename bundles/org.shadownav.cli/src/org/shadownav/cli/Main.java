package org.shadownav.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.shadownav.application.OpenSite;
import org.shadownav.base.InputException;
import org.shadownav.base.PlannerWindow;
import org.shadownav.base.Product;
import org.shadownav.base.json.JsonObject;
import org.shadownav.mission.Mission;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.plugins.PluginHost;
import org.shadownav.plugins.PluginSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** The top of the command line: the options that all commands share. */
@Command(
    name = "shadownav",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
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
  private final Subcommand withoutWindow;
  private final List<String> notes = new ArrayList<>();
  private final UnusedOptions unused = new UnusedOptions();
  private Optional<PluginHost> host = Optional.empty();

  /** Takes the command that stands in for the window where none can be opened. */
  public Main(BundleContext context, Subcommand withoutWindow) {
    this.context = context;
    this.withoutWindow = withoutWindow;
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
      withoutWindow.run(this);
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

  /** Keeps a site's notes likewise, and learns from it which options have no effect. */
  public void workOn(OpenSite site) {
    note(site.notes());
    using(site);
  }

  /** The same for a command that shows the notes itself. */
  public void using(OpenSite site) {
    unused.note(site);
  }

  /** Learns which options have no effect from a mission that a command uses with no open site. */
  public Mission using(Mission mission) {
    unused.note(mission);
    return mission;
  }

  UnusedOptions unused() {
    return unused;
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

  /** What {@code --version} prints. */
  public static final class Version implements picocli.CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {Product.NAME + " " + Product.VERSION};
    }
  }
}
