package dev.pleat.cli.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Stack;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Builds a command's picocli model, and holds the options that several commands share. */
public final class Syntax {
  private final CommandSpec spec = CommandSpec.create();

  Syntax(String name) {
    spec.name(name.isEmpty() ? "pleat" : "pleat " + name).interpolateVariables(false);
    spec.parser().expandAtFiles(false).overwrittenOptionsAllowed(true);
    spec.usageMessage()
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .longOptionsMaxWidth(24)
        .optionListHeading("%nOptions:%n")
        .parameterListHeading("%n")
        .commandListHeading("%nCommands:%n")
        .footerHeading("%nExamples:%n");
  }

  /** Tells whether an argument is one of the options that may also come before the command. */
  static boolean isCommon(String word) {
    for (String name : Option.THREADS.spellings()) {
      if (word.startsWith(name)) {
        return true;
      }
    }
    return Option.VERBOSE.isSpelt(word) || Option.QUIET.isSpelt(word);
  }

  static boolean wantsValue(String word) {
    return Option.THREADS.isSpelt(word);
  }

  void about(String... lines) {
    spec.usageMessage().description(lines);
  }

  void synopsis(String... lines) {
    spec.usageMessage().customSynopsis(lines);
  }

  void examples(String... commandLines) {
    String[] lines = commandLines.clone();
    for (int i = 0; i < lines.length; i++) {
      lines[i] = "  " + lines[i];
    }
    spec.usageMessage().footer(lines);
  }

  void flag(Option option, String description) {
    spec.addOption(builder(option).type(boolean.class).arity("0").description(description).build());
  }

  void option(Option option, String label, String description) {
    spec.addOption(
        builder(option).type(String.class).paramLabel(label).description(description).build());
  }

  /** Adds an option that may come many times, and whose value may look like an option. */
  void repeatable(Option option, String label, String description) {
    step(option, new ArrayList<>(), label, description);
  }

  /**
   * As {@link #repeatable}, with a value for each word of the label. Options may share the list.
   */
  void step(Option option, List<Arguments.Step> steps, String label, String description) {
    spec.addOption(
        builder(option)
            .type(Object.class)
            .paramLabel(label)
            .description(description)
            .parameterConsumer(new StepReader(option, steps, label))
            .build());
  }

  /** Adds one operand; {@code arity} is {@code 1} or {@code 0..1}. */
  void operand(String label, String arity, String description) {
    spec.addPositional(
        PositionalParamSpec.builder()
            .index(Integer.toString(spec.positionalParameters().size()))
            .arity(arity)
            .required(arity.equals("1"))
            .type(String.class)
            .paramLabel(label)
            .description(description)
            .build());
  }

  void operands(String label, String description, boolean hidden) {
    spec.addPositional(
        PositionalParamSpec.builder()
            .index("0..*")
            .arity("0..*")
            .type(String[].class)
            .hidden(hidden)
            .paramLabel(label)
            .description(description)
            .build());
  }

  /** Adds the FILE of a command that reads a text, in whatever form it is. */
  void input(boolean several) {
    String description = "A compressed or plain file, told by its content. With none, or -, stdin.";
    if (several) {
      operands("FILE", description, false);
    } else {
      operand("FILE", "0..1", description);
    }
    format();
  }

  void format() {
    format("Read the input in this format; `pleat --list` names them.");
  }

  void notation() {
    format("The notation; `pleat --list` names them.");
    encoding();
  }

  private void format(String description) {
    option(Option.FORMAT, "FORMAT", description);
    repeatable(Option.SET, "NAME=VALUE", "Set a parameter of the format, such as threshold=3.");
  }

  void maxOutput() {
    option(Option.MAX_OUTPUT, "SIZE", "Fail rather than write more than this, such as 10G.");
  }

  void unit() {
    option(Option.UNIT, "UNIT", "What offsets count: bytes (the default) or codepoints.");
  }

  void pattern() {
    operand("TEXT", "1", "The string to look for. Put -- before one that starts with -.");
    input(false);
    encoding();
  }

  void encoding() {
    option(
        Option.ENCODING,
        "NAME",
        "The text's encoding, such as windows-1252 or UTF-16LE. The default is UTF-8, unless a byte-order mark says otherwise.");
  }

  void compression() {
    codec();
    flag(
        Option.RECOMPRESS,
        "Store the text inside a compressed FILE: app.log.gz gives app.log.pleat.");
  }

  void codec() {
    option(
        Option.CODEC,
        "NAME",
        "The codec; `pleat --list` names them, and A+B chains two. The default, auto, takes the quick one unless another is far smaller.");
    levels();
    option(
        Option.BLOCK_SIZE,
        "SIZE",
        "The most text in a block, such as 64K or 4M. Larger blocks are smaller, and slower to read from.");
  }

  void levels() {
    for (int level = 1; level <= 9; level++) {
      spec.addOption(
          OptionSpec.builder(
                  level == 1
                      ? new String[] {"-1", "--fast"}
                      : level == 9 ? new String[] {"-9", "--best"} : new String[] {"-" + level})
              .arity("0")
              .type(boolean.class)
              .hidden(level > 1 && level < 9)
              .description(
                  level == 1 ? "The fastest level." : "The smallest level; -2 to -8 lie between.")
              .build());
    }
  }

  void recursion() {
    flag(Option.RECURSIVE, "Do the files in each directory, at any depth, that need it.");
  }

  void fileOutput() {
    flag(Option.STDOUT, "Write to stdout.");
    flag(
        Option.FORCE,
        "Replace an existing file, write compressed bytes to a terminal, or unpack plain text to stdout as it is.");
    option(Option.OUTPUT, "OUT", "Write to this file.");
    flag(Option.RM, "Remove the source, once the result is verified and on the disk.");
    flag(Option.KEEP, "Keep the source, which is the default.");
    recursion();
    option(Option.SUFFIX, "SUFFIX", "Use this ending in place of .pleat.");
    flag(Option.NO_NAME, "Store no name and no time, which is always so.");
    flag(Option.RATIO, "Say on stderr how much each file shrinks.");
  }

  CommandSpec finish() {
    option(Option.THREADS, "N", "Use N threads. The default, or 0, is all cores.");
    if (spec.findOption('q') == null) {
      flag(Option.QUIET, "Show no progress.");
    }
    flag(Option.VERBOSE, "Log each step, and give a stack trace with an error.");
    spec.addOption(
        OptionSpec.builder(
                spec.findOption('h') == null
                    ? new String[] {"-h", "--help"}
                    : new String[] {"--help"})
            .usageHelp(true)
            .description("Show this help.")
            .build());
    return spec;
  }

  private static OptionSpec.Builder builder(Option option) {
    return OptionSpec.builder(option.spellings().toArray(new String[0]));
  }

  /**
   * Class-data sharing cannot archive a lambda of one of picocli's interfaces, nor a record's
   * {@code hashCode}, which picocli calls. Either would slow each start by a tenth.
   */
  private static final class StepReader implements CommandLine.IParameterConsumer {
    private final Option option;
    private final List<Arguments.Step> steps;
    private final String label;

    StepReader(Option option, List<Arguments.Step> steps, String label) {
      this.option = option;
      this.steps = steps;
      this.label = label;
    }

    @Override
    @SuppressWarnings("JdkObsolete")
    public void consumeParameters(Stack<String> words, ArgSpec argument, CommandSpec command) {
      List<String> values = new ArrayList<>();
      for (int i = label.split(" ", -1).length; i > 0; i--) {
        if (words.isEmpty()) {
          throw new CommandLine.ParameterException(
              command.commandLine(), option + " must be followed by " + label);
        }
        values.add(words.pop());
      }
      steps.add(new Arguments.Step(option, values));
      argument.setValue(steps);
    }
  }
}
