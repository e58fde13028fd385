/** Runs: the {@code rle} codec and the run list. */
module dev.pleat.rle {
  requires transitive dev.pleat;
  requires static com.google.auto.service;

  exports dev.pleat.rle;

  provides dev.pleat.Codec with
      dev.pleat.rle.runs.RleCodec;
}
