package dev.pleat.cli.manual;

import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A completion function in zsh's own terms, which unlike bash's shows what each choice does. */
final class ZshCompletion {
  private ZshCompletion() {}

  static String of(CommandLine pleat) {
    StringBuilder commands = new StringBuilder();
    StringBuilder cases = new StringBuilder();
    pleat
        .getSubcommands()
        .forEach(
            (name, command) -> {
              CommandSpec spec = command.getCommandSpec();
              commands.append(
                  "  " + quoted(name + ":" + spec.usageMessage().description()[0]) + "\n");
              cases.append("  " + name + ")\n    shift words; (( CURRENT-- ))\n");
              cases.append("    _arguments -s -S" + options(spec) + " '*:file:_files' ;;\n");
            });
    return """
        #compdef pleat
        local -a subcommands=(
        %s)
        if (( CURRENT == 2 )) && [[ $PREFIX != -* ]]; then
          _describe command subcommands
          return
        fi
        case $words[2] in
        %s  *) _arguments -s%s ;;
        esac
        """
        .formatted(commands, cases, options(pleat.getCommandSpec()));
  }

  private static String options(CommandSpec command) {
    StringBuilder options = new StringBuilder();
    for (OptionSpec option : command.options()) {
      String help = String.join(" ", option.description()).replaceAll("[]\\[\\\\:]", "\\\\$0");
      for (String name : option.hidden() ? new String[0] : option.names()) {
        options
            .append(" \\\n      ")
            .append(quoted("*" + name + "[" + help + "]" + values(option)));
      }
    }
    return options.toString();
  }

  private static String values(OptionSpec option) {
    if (option.type() == boolean.class) {
      return "";
    }
    Iterable<String> choices = option.completionCandidates();
    StringBuilder values = new StringBuilder();
    for (String label : option.paramLabel().split(" ", -1)) {
      values.append(':').append(label).append(':');
      values.append(
          choices != null
              ? "(" + String.join(" ", choices) + ")"
              : label.matches("FILE|OUT") ? "_files" : " ");
    }
    return values.toString();
  }

  private static String quoted(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }
}
