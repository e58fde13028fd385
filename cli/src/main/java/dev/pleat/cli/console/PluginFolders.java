package dev.pleat.cli.console;

import dev.pleat.Plugins;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.StringTokenizer;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Loads plugins from the class path, from {@code plugins/} and from {@code PLEAT_PLUGIN_PATH}. */
public final class PluginFolders {
  private PluginFolders() {}

  /** Returns the plugins that work, and warns of each that does not. */
  public static Plugins load(Console console) throws IOException {
    List<URL> jars = new ArrayList<>();
    File installed = installedFolder();
    if (installed != null && installed.isDirectory()) {
      addJars(installed, jars, console);
    }
    StringTokenizer path =
        new StringTokenizer(
            Objects.requireNonNullElse(System.getenv("PLEAT_PLUGIN_PATH"), ""), File.pathSeparator);
    while (path.hasMoreTokens()) {
      addJars(new File(path.nextToken()), jars, console);
    }
    // A child loader leaves the class path as it is, and with it the class-data archive valid.
    ClassLoader own = PluginFolders.class.getClassLoader();
    Plugins plugins =
        Plugins.load(jars.isEmpty() ? own : new URLClassLoader(jars.toArray(new URL[0]), own));
    for (Plugins.Failure failure : plugins.failures()) {
      console.error("warning: " + failure.source() + ": " + failure.cause());
    }
    return plugins;
  }

  private static void addJars(File folder, List<URL> jars, Console console) throws IOException {
    File[] files = folder.listFiles();
    if (files == null) {
      console.error("warning: " + folder + ": not a folder of plugins that can be read");
      return;
    }
    Arrays.sort(files);
    for (File file : files) {
      if (file.getName().endsWith(".jar")) {
        try {
          // A class loader would pass over a broken jar in silence.
          new ZipFile(file).close();
          jars.add(file.toURI().toURL());
        } catch (IOException e) {
          console.error("warning: " + Messages.of(file.getPath(), e));
        }
      }
    }
  }

  private static @Nullable File installedFolder() {
    CodeSource code = PluginFolders.class.getProtectionDomain().getCodeSource();
    try {
      File lib = code == null ? null : new File(code.getLocation().toURI()).getParentFile();
      return lib != null && lib.getName().equals("lib")
          ? new File(lib.getParentFile(), "plugins")
          : null;
    } catch (URISyntaxException | IllegalArgumentException notAFile) {
      return null;
    }
  }
}
