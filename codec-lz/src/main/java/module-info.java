/** Dictionary compression: the {@code lz} codec and the {@code gzip} format. */
module dev.pleat.lz {
  requires transitive dev.pleat;
  requires dev.pleat.huffman;
  requires static com.google.auto.service;

  provides dev.pleat.Codec with
      dev.pleat.lz.LzCodec;
  provides dev.pleat.Format with
      dev.pleat.lz.gzip.GzipFormat;
}
