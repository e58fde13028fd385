package dev.pleat.testkit;

import dev.pleat.Codec;

/** Shows that the defaults of {@code Text} give a two-method codec every operation. */
class TwoMethodCodecTest extends CodecContract {
  @Override
  protected Codec codec() {
    return new CopyCodec();
  }
}
