package dev.pleat.index.text;

import dev.pleat.Codec;

class FmCodecTest extends IndexContract {
  @Override
  protected Codec codec() {
    return new FmCodec();
  }
}
