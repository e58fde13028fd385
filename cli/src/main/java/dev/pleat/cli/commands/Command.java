package dev.pleat.cli.commands;

import java.io.IOException;

/** A command of {@code pleat}. */
public interface Command {
  int DONE = 0;

  /** Nothing was found, or the texts differ. */
  int NO = 1;

  int ERROR = 2;

  String name();

  /** Declares its description, its arguments and its examples. */
  void describe(Syntax syntax);

  /** Returns the exit code. */
  int run(Invocation call) throws IOException;
}
