package dev.pleat.rle.notation;

import com.google.auto.service.AutoService;
import dev.pleat.Format;
import dev.pleat.rle.runs.ShortRuns;
import java.io.IOException;

/** {@code aaabbbcc} is {@code 3a3b2c}. */
@AutoService(Format.class)
public final class CountFirst extends Notation {
  @Override
  public String name() {
    return "rle-count-first";
  }

  @Override
  public String description() {
    return "a count before every symbol, as in 3a1b; no digits in the text";
  }

  @Override
  RunScanner.Sink writer(NotationOutput out) {
    return withoutDigits((symbol, count, offset) -> out.run(count, 0, symbol));
  }

  @Override
  ShortRuns shortRuns() {
    return ShortRuns.counted(2, 0, 1);
  }

  @Override
  void read(NotationInput in) throws IOException {
    if (in.peek() >= '0' || !in.takeFinalLineEnd()) {
      long count = in.takeDecimal();
      in.add(in.takeSymbol(), count);
    }
  }
}
