package dev.pleat.cli.manual;

import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A command's help in roff. Picocli's own generator writes AsciiDoc, which needs Ruby to go on. */
final class ManPage {
  private final StringBuilder page = new StringBuilder();

  private ManPage() {}

  static String of(CommandSpec command, String version) {
    ManPage man = new ManPage();
    String name = command.qualifiedName("-");
    String[] about = command.usageMessage().description();
    man.page.append(
        ".TH "
            + name.toUpperCase(Locale.ROOT)
            + " 1 \"\" \"Pleat "
            + version
            + "\" \"Pleat manual\"\n");
    man.page.append(".nh\n.ad l\n.SH NAME\n" + name + " \\- " + roff(about[0]) + "\n");
    man.verbatim("SYNOPSIS", new CommandLine.Help(command).synopsis(0));
    man.page.append(".SH DESCRIPTION\n" + roff(String.join(" ", about)) + "\n");
    if (!command.subcommands().isEmpty()) {
      man.page.append(".SH COMMANDS\n");
      command
          .subcommands()
          .forEach(
              (word, each) ->
                  man.item(
                      "pleat-" + word,
                      "(1)",
                      each.getCommandSpec().usageMessage().description()[0]));
    }
    man.page.append(".SH OPTIONS\n");
    command.positionalParameters().forEach(man::argument);
    command.options().forEach(man::argument);
    man.verbatim("EXAMPLES", String.join("\n", command.usageMessage().footer()));
    if (command.parent() == null) {
      man.page.append(".SH ENVIRONMENT\n");
      man.item("JAVA_HOME, JAVA_OPTS", "", "The JVM, and its options, such as -Xmx4g.");
      man.item("PLEAT_PLUGIN_PATH", "", "Folders of plugin jars.");
      man.item("TMPDIR", "", "Where a large block from a pipe waits.");
    } else {
      man.page.append(".SH SEE ALSO\n.BR pleat (1)\n");
    }
    return man.page.toString();
  }

  private void argument(ArgSpec argument) {
    String description = String.join(" ", argument.description());
    if (argument.hidden()) {
      return;
    }
    if (argument instanceof OptionSpec option) {
      item(
          String.join(", ", option.names()),
          option.type() == boolean.class ? "" : " " + option.paramLabel(),
          description);
    } else {
      item(argument.paramLabel(), "", description);
    }
  }

  private void item(String bold, String rest, String description) {
    page.append(".TP\n\\fB" + roff(bold) + "\\fR" + roff(rest) + "\n" + roff(description) + "\n");
  }

  private void verbatim(String section, String text) {
    page.append(".SH " + section + "\n.nf\n");
    text.lines().forEach(line -> page.append(roff(line.strip())).append('\n'));
    page.append(".fi\n");
  }

  /** Escapes what roff would obey or prettify, so that examples can be pasted. */
  private static String roff(String text) {
    StringBuilder escaped = new StringBuilder(text.startsWith(".") ? "\\&" : "");
    text.codePoints()
        .forEach(
            each ->
                escaped.append(
                    switch (each) {
                      case '\\' -> "\\e";
                      case '-' -> "\\-";
                      case '\'' -> "\\(aq";
                      case '`' -> "\\(ga";
                      default ->
                          each < 0x80
                              ? Character.toString(each)
                              : String.format(Locale.ROOT, "\\[u%04X]", each);
                    }));
    return escaped.toString();
  }
}
