package dev.pleat.cli.commands;

import java.io.IOException;
import java.util.List;

/** A command of {@code pleat}. */
public interface Command {
  int DONE = 0;

  /** Nothing was found, or the texts differ. */
  int NO = 1;

  int ERROR = 2;

  String name();

  /** Declares its description, its arguments and its examples. */
  void describe(Syntax syntax);

  /** Returns the arguments as the parser should see them. */
  default List<String> respell(List<String> words) {
    return words;
  }

  /** Returns the exit code. */
  int run(Invocation call) throws IOException;
}
