package dev.pleat.cli.manual;

import dev.pleat.Plugins;
import dev.pleat.cli.commands.Commands;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import picocli.AutoComplete;
import picocli.CommandLine;

/** Writes the files of the distribution that are made from its code. */
public final class GeneratedFiles {
  private GeneratedFiles() {}

  /** Takes the folder and the version. */
  public static void main(String[] args) throws IOException {
    write(Path.of(args[0], "lib", "build-id"), buildId() + "\n");
    Path share = Path.of(args[0], "share");
    CommandLine pleat = Commands.tree();
    write(share.resolve("man/man1/pleat.1"), ManPage.of(pleat.getCommandSpec(), args[1]));
    for (CommandLine command : pleat.getSubcommands().values()) {
      write(
          share.resolve("man/man1/pleat-" + command.getCommandName() + ".1"),
          ManPage.of(command.getCommandSpec(), args[1]));
    }
    Choices.addTo(pleat, Plugins.load());
    write(share.resolve("bash-completion/completions/pleat"), AutoComplete.bash("pleat", pleat));
    write(share.resolve("zsh/site-functions/_pleat"), ZshCompletion.of(pleat));
  }

  /**
   * Returns a checksum of the class path, by which the launcher knows a stale class-data archive.
   */
  private static String buildId() throws IOException {
    CRC32C checksum = new CRC32C();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      try (Stream<Path> files = Files.walk(Path.of(entry))) {
        for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
          checksum.update(Files.readAllBytes(file));
        }
      }
    }
    return Long.toHexString(checksum.getValue());
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }
}
