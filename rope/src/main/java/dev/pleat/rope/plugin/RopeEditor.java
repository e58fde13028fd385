package dev.pleat.rope.plugin;

import com.google.auto.service.AutoService;
import dev.pleat.EditableText;
import dev.pleat.Editor;
import dev.pleat.Text;
import dev.pleat.rope.Rope;

/** The {@code rope} editor. */
@AutoService(Editor.class)
public final class RopeEditor implements Editor {
  @Override
  public String name() {
    return "rope";
  }

  @Override
  public String description() {
    return "edits any text in logarithmic time, and unpacks only what is next to the edit";
  }

  @Override
  public EditableText edit(Text text) {
    return new Rope(text);
  }
}
