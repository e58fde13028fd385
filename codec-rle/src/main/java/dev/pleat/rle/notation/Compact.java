package dev.pleat.rle.notation;

import com.google.auto.service.AutoService;
import dev.pleat.Format;
import dev.pleat.rle.runs.ShortRuns;
import java.io.IOException;

/** {@code WWWBWW} is {@code 3WB2W}. */
@AutoService(Format.class)
public final class Compact extends Notation {
  @Override
  public String name() {
    return "rle-compact";
  }

  @Override
  public String description() {
    return "a count before each symbol that repeats, as in 3WB2W; no digits in the text";
  }

  @Override
  RunScanner.Sink writer(NotationOutput out) {
    return withoutDigits(
        (symbol, count, offset) -> {
          if (count > 1) {
            out.decimal(count);
          }
          out.symbol(symbol);
        });
  }

  @Override
  ShortRuns shortRuns() {
    return ShortRuns.bare('0', '9');
  }

  @Override
  void read(NotationInput in) throws IOException {
    long count = NotationInput.isDigit(in.peek()) ? in.takeDecimal() : 1;
    in.add(in.takeSymbol(), count);
  }
}
