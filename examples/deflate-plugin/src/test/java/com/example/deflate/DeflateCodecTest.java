package com.example.deflate;

import dev.pleat.Codec;
import dev.pleat.testkit.CodecContract;

class DeflateCodecTest extends CodecContract {
  @Override
  protected Codec codec() {
    return new DeflateCodec();
  }
}
