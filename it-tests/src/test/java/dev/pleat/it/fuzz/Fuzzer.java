package dev.pleat.it.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Jazzer's way in. It needs none of Jazzer's classes, so the tests do not depend on it. */
public final class Fuzzer {
  private static Target target = Target.CONTAINER;

  private Fuzzer() {}

  /** Takes the name of a target, and the folder to which its seeds are added. */
  public static void fuzzerInitialize(String[] args) throws IOException {
    target = Target.valueOf(args[0].toUpperCase(Locale.ROOT));
    List<byte[]> seeds = target.seeds();
    for (int i = 0; i < seeds.size(); i++) {
      Files.write(Path.of(args[1], "seed-" + i), seeds.get(i));
    }
  }

  public static void fuzzerTestOneInput(byte[] input) {
    target.run(input);
  }
}
