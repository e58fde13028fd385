package dev.pleat.rle.notation;

import dev.pleat.Format;
import dev.pleat.testkit.FormatContract;

class EscapedTest extends FormatContract {
  @Override
  protected Format format() {
    return new Escaped();
  }
}
