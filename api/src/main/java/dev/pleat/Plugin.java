package dev.pleat;

/**
 * Something that {@link Plugins} finds at run time: a {@link Codec}, a {@link Format}, an {@link
 * Editor} or a {@link Dictionary}.
 *
 * <p>A plugin is thread-safe and has a public constructor that takes nothing and does little, since
 * every command makes one of each.
 */
public interface Plugin {

  /**
   * Returns the name by which users ask for it and files record it: 1 to 64 ASCII letters, digits,
   * dots, hyphens and underscores. {@code auto} and {@code stored} are reserved.
   */
  String name();

  /** Returns one line that says what it suits. */
  String description();
}
