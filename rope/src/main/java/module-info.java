/** Editable text: the rope. */
module dev.pleat.rope {
  requires transitive dev.pleat;
  requires static com.google.auto.service;
  requires static org.jspecify;

  exports dev.pleat.rope;

  provides dev.pleat.Editor with
      dev.pleat.rope.plugin.RopeEditor;
}
