package org.shadownav.cli.launch;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.shadownav.base.InputException;
import org.shadownav.cli.Main;
import org.shadownav.cli.Subcommand;
import org.shadownav.cli.Terminal;
import org.shadownav.cli.commands.CratersCommand;
import org.shadownav.cli.commands.DemoCommand;
import org.shadownav.cli.commands.DetectCommand;
import org.shadownav.cli.commands.DownloadCommand;
import org.shadownav.cli.commands.EvaluateCommand;
import org.shadownav.cli.commands.ExportCommand;
import org.shadownav.cli.commands.IlluminationCommand;
import org.shadownav.cli.commands.InspectCommand;
import org.shadownav.cli.commands.LocalizabilityCommand;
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
import org.shadownav.cli.operations.LocalizeCommand;
import org.shadownav.cli.operations.ReviewCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The list of commands, and the exit statuses. */
public final class Commands {
  /** In the order of the help. */
  public static final List<Class<? extends Subcommand>> COMMANDS =
      List.of(
          DemoCommand.class,
          EvaluateCommand.class,
          MarginsCommand.class,
          PlanCommand.class,
          StudyCommand.class,
          StudyWorkCommand.class,
          IlluminationCommand.class,
          LocalizabilityCommand.class,
          SkyCommand.class,
          InspectCommand.class,
          DownloadCommand.class,
          ExportCommand.class,
          LocalizeCommand.class,
          ReviewCommand.class,
          CratersCommand.class,
          DetectCommand.class,
          TrackCommand.class,
          ScoreCommand.class,
          RenderCommand.class,
          SettingsCommand.class,
          PluginsCommand.class,
          ProfileCommand.class,
          ScenesCommand.class,
          ShortcutCommand.class);

  /** The names of the command that an optional feature contributes. */
  private static final List<String> BENCHMARKS = List.of("benchmark", "benchmark-finder");

  private static final int BAD_INPUT = 2;
  private static final int OUR_FAULT = 1;

  private Commands() {}

  /** Runs a command, and gives its exit status. One process may run many commands in turn. */
  public static int run(String[] arguments, BundleContext context) {
    CommandLine line = new CommandLine(new Main(context, new DemoCommand()));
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
    if (arguments.length > 0
        && BENCHMARKS.contains(arguments[0])
        && !line.getSubcommands().containsKey(arguments[0])) {
      return refuse(
          "the benchmarks are an optional feature, org.shadownav.benchmarks.feature, which is not"
              + " installed here");
    }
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
}
