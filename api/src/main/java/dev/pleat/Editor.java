package dev.pleat;

/** A way to change a text. Register it as a service of this interface. It is thread-safe. */
public interface Editor extends Plugin {
  /** Returns a text that starts as {@code text}, which it may go on reading but never changes. */
  EditableText edit(Text text);
}
