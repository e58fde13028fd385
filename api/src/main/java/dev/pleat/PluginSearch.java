package dev.pleat;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Spliterator;
import java.util.TreeMap;

/** Loads the plugins of one kind, and turns whatever goes wrong with one into data. */
final class PluginSearch<P extends Plugin> {
  private static final int MAX_NAME_LENGTH = 64;

  /** A service loader may fail the same way for ever, if it cannot list its sources. */
  private static final int MAX_FAILURES = 100;

  private final Class<P> kind;
  private final ClassLoader loader;
  private final List<Plugins.Failure> failures;
  private final Map<String, P> byName = new TreeMap<>();

  PluginSearch(Class<P> kind, ClassLoader loader, List<Plugins.Failure> failures) {
    this.kind = kind;
    this.loader = loader;
    this.failures = failures;
  }

  List<P> run() {
    Spliterator<ServiceLoader.Provider<P>> providers =
        ServiceLoader.load(kind, loader).stream().spliterator();
    for (boolean more = true; more && failures.size() < MAX_FAILURES; ) {
      try {
        more = providers.tryAdvance(this::instantiate);
      } catch (ServiceConfigurationError | LinkageError e) {
        failures.add(new Plugins.Failure(sourceOfBrokenEntry(e), e.toString()));
      }
    }
    return new ArrayList<>(byName.values());
  }

  private void instantiate(ServiceLoader.Provider<P> provider) {
    try {
      P plugin = provider.get();
      register(checkedName(plugin), plugin);
    } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      fail(provider.type(), "failed to load: " + cause);
    }
  }

  private void register(String name, P plugin) {
    P earlier = byName.putIfAbsent(name, plugin);
    if (earlier != null) {
      boolean displaces = isBuiltIn(plugin) && !isBuiltIn(earlier);
      P kept = displaces ? plugin : earlier;
      byName.put(name, kept);
      fail(
          (displaces ? earlier : plugin).getClass(),
          "is ignored: the name '" + name + "' belongs to " + sourceOf(kept.getClass()));
    }
  }

  private void fail(Class<?> type, String why) {
    failures.add(new Plugins.Failure(sourceOf(type), type.getName() + " " + why));
  }

  private static boolean isBuiltIn(Plugin plugin) {
    Class<?> type = plugin.getClass();
    return type.getName().startsWith("dev.pleat.")
        && type.getClassLoader() == Plugin.class.getClassLoader();
  }

  static String checkedName(Plugin plugin) {
    String name = plugin.name();
    boolean valid = !name.isEmpty() && name.length() <= MAX_NAME_LENGTH;
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      valid &= c < 0x80 && (Character.isLetterOrDigit(c) || ".-_".indexOf(c) >= 0);
    }
    if (!valid || name.equals("auto") || name.equals("stored")) {
      throw new IllegalArgumentException("'" + name + "' is not allowed as a plugin's name");
    }
    return name;
  }

  static String sourceOf(Class<?> type) {
    CodeSource code = type.getProtectionDomain().getCodeSource();
    if (code == null || code.getLocation() == null) {
      return type.getName();
    }
    try {
      return new File(code.getLocation().toURI()).getPath();
    } catch (URISyntaxException | IllegalArgumentException notAFile) {
      return code.getLocation().toString();
    }
  }

  /** A class that does not load cannot say where it is from: find the service file that fails. */
  private String sourceOfBrokenEntry(Throwable failure) {
    String message = String.valueOf(failure.getMessage()).replace('/', '.');
    String resource = "META-INF/services/" + kind.getName();
    try {
      for (URL url : Collections.list(loader.getResources(resource))) {
        try (InputStream in = url.openStream()) {
          if (new String(in.readAllBytes(), UTF_8)
              .lines()
              .map(line -> line.replaceAll("#.*", "").strip())
              .anyMatch(entry -> !entry.isEmpty() && failsAs(entry, message))) {
            return url.getPath().replaceAll("^file:|!?/" + resource + "$", "");
          }
        }
      }
    } catch (IOException e) {
      failure.addSuppressed(e);
    }
    return resource;
  }

  private boolean failsAs(String className, String message) {
    try {
      Class.forName(className, false, loader);
    } catch (LinkageError e) {
      return message.equals(String.valueOf(e.getMessage()).replace('/', '.'));
    } catch (ClassNotFoundException e) {
      return message.contains(className);
    }
    return message.contains(className + " ");
  }
}
