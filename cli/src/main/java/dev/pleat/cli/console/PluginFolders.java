package dev.pleat.cli.console;

import static java.util.Objects.requireNonNull;

import dev.pleat.Plugins;
import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Enumeration;
import java.util.List;
import java.util.StringTokenizer;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Loads plugins from the class path, from {@code plugins/} and from {@code PLEAT_PLUGIN_PATH}. It
 * does so on a thread of its own, while the arguments are being parsed.
 */
public final class PluginFolders extends Thread {
  private final List<String> warnings = new ArrayList<>();
  private @Nullable Plugins plugins;

  private PluginFolders() {
    super("pleat-plugins");
  }

  public static PluginFolders startLoading() {
    PluginFolders folders = new PluginFolders();
    folders.setDaemon(true);
    folders.start();
    return folders;
  }

  /** Returns the plugins that work. The first call warns of each that does not. */
  public Plugins await(Console console) throws IOException {
    try {
      join();
    } catch (InterruptedException e) {
      throw new InterruptedIOException("interrupted");
    }
    for (String warning : warnings) {
      console.error("warning: " + warning);
    }
    warnings.clear();
    return requireNonNull(plugins, "the plugins could not be loaded");
  }

  @Override
  public void run() {
    List<File> jars = new ArrayList<>();
    List<String> classPath = split(System.getProperty("java.class.path"));
    File first = new File(classPath.isEmpty() ? "" : classPath.get(0)).getAbsoluteFile();
    File lib = first.getParentFile();
    boolean installed = first.getPath().endsWith("lib" + File.separator + "pleat.jar");
    if (installed) {
      File folder = new File(requireNonNull(lib).getParentFile(), "plugins");
      if (folder.exists()) {
        addJars(folder, jars);
      }
    }
    for (String folder : split(System.getenv("PLEAT_PLUGIN_PATH"))) {
      addJars(new File(folder), jars);
    }
    boolean ownJarsOnly = installed && classPath.size() == 1;
    if (ownJarsOnly) {
      for (String name : requireNonNull(requireNonNull(lib).list())) {
        if (name.startsWith("pleat-")) {
          jars.add(0, new File(lib, name));
        }
      }
    }
    plugins = Plugins.load(new Loader(jars, ownJarsOnly));
    for (Plugins.Failure failure : plugins.failures()) {
      warnings.add(failure.source() + ": " + failure.cause());
    }
  }

  private static List<String> split(@Nullable String path) {
    List<String> entries = new ArrayList<>();
    for (StringTokenizer tokens = new StringTokenizer(path == null ? "" : path, File.pathSeparator);
        tokens.hasMoreTokens(); ) {
      entries.add(tokens.nextToken());
    }
    return entries;
  }

  private void addJars(File folder, List<File> jars) {
    File[] files = folder.listFiles();
    if (files == null) {
      warnings.add(folder + ": not a folder of plugins that can be read");
      return;
    }
    Arrays.sort(files);
    for (File file : files) {
      if (file.getName().endsWith(".jar")) {
        try {
          // A class loader would pass over a broken jar in silence.
          new ZipFile(file).close();
          jars.add(file);
        } catch (IOException e) {
          warnings.add(Messages.of(file.getPath(), e));
        }
      }
    }
  }

  /**
   * A child loader leaves the class path as it is, and with it the class-data archive valid. Where
   * it holds every jar that can have a plugin, it looks for them there alone: opening the large
   * libraries on the class path would take a tenth of a short command's time.
   */
  private static final class Loader extends URLClassLoader {
    private final boolean holdsAllPlugins;

    Loader(List<File> jars, boolean holdsAllPlugins) {
      super(new URL[0], PluginFolders.class.getClassLoader());
      this.holdsAllPlugins = holdsAllPlugins;
      for (File jar : jars) {
        try {
          addURL(jar.toURI().toURL());
        } catch (MalformedURLException e) {
          throw new UncheckedIOException(e);
        }
      }
    }

    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
      return holdsAllPlugins && name.startsWith("META-INF/services/dev.pleat.")
          ? findResources(name)
          : super.getResources(name);
    }
  }
}
