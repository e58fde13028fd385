/** Runs: the {@code rle} codec, the run list, the run-length notations and PackBits. */
module dev.pleat.rle {
  requires transitive dev.pleat;
  requires static com.google.auto.service;
  requires static org.jspecify;

  exports dev.pleat.rle;

  provides dev.pleat.Codec with
      dev.pleat.rle.runs.RleCodec;
  provides dev.pleat.Format with
      dev.pleat.rle.notation.CharFirst,
      dev.pleat.rle.notation.Compact,
      dev.pleat.rle.notation.CountFirst,
      dev.pleat.rle.notation.Escaped,
      dev.pleat.rle.notation.PackBits,
      dev.pleat.rle.notation.Sigil;
}
