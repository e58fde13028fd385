package dev.pleat.cli.console;

import java.io.IOException;
import java.io.OutputStream;

/** Puts an output's name on its failures, so that a full disk is not blamed on the input. */
public final class NamedOutput extends OutputStream {
  private final String name;
  private final OutputStream out;

  private final boolean onlyOutput;

  public NamedOutput(String name, OutputStream out) {
    this(name, out, false);
  }

  /** Takes whether a failure ends the whole command, and not just its work on one file. */
  NamedOutput(String name, OutputStream out, boolean onlyOutput) {
    this.name = name;
    this.out = out;
    this.onlyOutput = onlyOutput;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int from, int count) throws IOException {
    try {
      out.write(bytes, from, count);
    } catch (IOException e) {
      // Java tells of EPIPE only in words. The launcher sets a locale in which they are English.
      if (String.valueOf(e.getMessage()).contains("Broken pipe")) {
        throw new Console.OutputEnded(null);
      }
      if (onlyOutput) {
        throw new Console.OutputEnded(Messages.blame(name, e));
      }
      throw Messages.blame(name, e);
    }
  }
}
