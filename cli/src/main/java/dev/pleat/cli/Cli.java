package dev.pleat.cli;

import dev.pleat.cli.commands.Command;
import dev.pleat.cli.commands.Commands;
import dev.pleat.cli.commands.Invocation;
import dev.pleat.cli.console.Console;
import dev.pleat.cli.console.Messages;
import dev.pleat.cli.console.PluginFolders;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.ParseResult;

/** Picks the command that the arguments name, runs it, and turns its end into an exit code. */
public final class Cli {
  private Cli() {}

  /** Runs one command line and returns its exit code. */
  public static int run(Console console, String... args) {
    List<String> words = new ArrayList<>(Arrays.asList(args));
    Command command = Commands.takeFrom(words);
    try {
      int status = parseAndRun(command, console, command.respell(words).toArray(new String[0]));
      console.flush();
      return status;
    } catch (CommandLine.ParameterException e) {
      String help =
          command.name().isEmpty() ? "pleat --help" : "pleat " + command.name() + " --help";
      console.error(
          Messages.uncapitalized(String.valueOf(e.getMessage())) + "; see `" + help + "`");
    } catch (Console.OutputEnded ended) {
      Throwable cause = ended.getCause();
      if (cause == null) {
        return Command.DONE;
      }
      console.report(null, cause);
    } catch (IOException | RuntimeException | Error e) {
      console.report(null, e);
    }
    return Command.ERROR;
  }

  private static int parseAndRun(Command command, Console console, String[] words)
      throws IOException {
    PluginFolders plugins = PluginFolders.startLoading();
    // Only the command that runs is built, and without reflection, to keep the start short.
    System.setProperty("picocli.converters.excludes", "java.*");
    System.setProperty("picocli.disable.closures", "true");
    ParseResult parsed = new CommandLine(Commands.specOf(command)).parseArgs(words);
    if (parsed.isUsageHelpRequested()) {
      console.print(Commands.help(command));
      return Command.DONE;
    }
    return command.run(new Invocation(parsed, console, plugins));
  }
}
