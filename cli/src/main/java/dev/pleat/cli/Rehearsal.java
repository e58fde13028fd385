package dev.pleat.cli;

import dev.pleat.Plugins;
import dev.pleat.cli.console.Cleanup;
import dev.pleat.cli.console.Console;
import dev.pleat.cli.console.RawArguments;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs the usual commands on a small file. The launcher records the classes that this loads, and
 * archives them for class-data sharing.
 */
public final class Rehearsal {
  private Rehearsal() {}

  public static void main(String[] args) throws IOException, ClassNotFoundException {
    Class.forName(Main.class.getName());
    Console.ofProcess();
    Runtime.getRuntime().removeShutdownHook(Cleanup.install());
    RawArguments.recover(args);
    Path folder = Files.createTempDirectory("pleat-");
    StringBuilder text = new StringBuilder();
    for (int line = 0; line < 50_000; line++) {
      // These names do not repeat, so a block of log gets a filter.
      String name = Integer.toString((line * 1_000_003) >>> 1, 26).replace('1', 'z');
      text.append("a line of text /a/" + line % 7 + "/" + name + " " + line % 100 + "\n");
    }
    String plain = Files.writeString(folder.resolve("text"), text).toString();
    String packed = plain + ".pleat";
    try {
      List<String> codecs = new ArrayList<>(List.of("auto"));
      Plugins.load().codecs().forEach(codec -> codecs.add(codec.name()));
      for (String codec : codecs) {
        run("compress", "-f", "-T2", "--codec", codec, plain);
        run("count", "line", packed);
        run("find", "-m", "1", "line", packed);
        run("cat", "--offset", "500000", "--length", "300K", packed);
        run("cat", "--lines", "5:6", packed);
        run("cat", "--tail", "3", packed);
        run("grep", "-c", "li.e [a-z]", packed);
        run("grep", "-c", "-T2", "text", packed);
        run("grep", "-Einm2", "-A1", "a \\w+|\\bof", packed);
        run("cmp", plain, packed);
        run("decompress", "-f", packed);
      }
      run("info", "--json", packed);
      run("test", packed);
      run("edit", packed, "-o", "-", "--insert", "9", "word");
      run("dict", "build", "-f", "-o", packed, plain);
      run("dict", "lookup", packed, "word");
      run("compress");
      run("--list");
      run("--help");
    } finally {
      Files.deleteIfExists(Path.of(packed));
      Files.delete(Path.of(plain));
      Files.delete(folder);
    }
  }

  private static void run(String... args) {
    InputStream in = new ByteArrayInputStream(new byte[1 << 12]);
    Cli.run(
        new Console(in, OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), ""),
        args);
  }
}
