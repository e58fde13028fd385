package dev.pleat.cli.manual;

import dev.pleat.Plugin;
import dev.pleat.Plugins;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The values that a shell can offer for an option. */
final class Choices {
  private Choices() {}

  static void addTo(CommandLine command, Plugins plugins) {
    CommandSpec spec = command.getCommandSpec();
    for (OptionSpec option : List.copyOf(spec.options())) {
      List<String> choices = of(option.longestName(), plugins);
      if (!choices.isEmpty()) {
        spec.remove(option);
        spec.addOption(option.toBuilder().completionCandidates(choices).build());
      }
    }
    command.getSubcommands().values().forEach(each -> addTo(each, plugins));
  }

  private static List<String> of(String option, Plugins plugins) {
    return switch (option) {
      case "--codec" -> names(plugins.codecs());
      case "--format" -> names(plugins.formats());
      case "--editor" -> names(plugins.editors());
      case "--dictionary" -> names(plugins.dictionaries());
      case "--as" -> List.of("text", "dot", "svg");
      case "--unit" -> List.of("bytes", "codepoints");
      default -> List.of();
    };
  }

  private static List<String> names(List<? extends Plugin> plugins) {
    return plugins.stream().map(Plugin::name).toList();
  }
}
