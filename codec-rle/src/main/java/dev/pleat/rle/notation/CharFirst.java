package dev.pleat.rle.notation;

import com.google.auto.service.AutoService;
import dev.pleat.Format;
import dev.pleat.rle.runs.ShortRuns;
import java.io.IOException;

/** {@code ABAAB} is {@code A1B1A2B1}. */
@AutoService(Format.class)
public final class CharFirst extends Notation {
  @Override
  public String name() {
    return "rle-char-first";
  }

  @Override
  public String description() {
    return "a count after every symbol, as in A2B1; no digits in the text";
  }

  @Override
  RunScanner.Sink writer(NotationOutput out) {
    return withoutDigits((symbol, count, offset) -> out.symbolThenCount(symbol, count));
  }

  @Override
  ShortRuns shortRuns() {
    return ShortRuns.counted(2, 1, 0);
  }

  @Override
  void read(NotationInput in) throws IOException {
    if (in.peek() >= ' ' || !in.takeFinalLineEnd()) {
      int symbol = in.takeSymbol();
      if (NotationInput.isDigit(symbol)) {
        throw in.fault("starts with a digit, and not with its symbol");
      }
      in.add(symbol, in.takeDecimal());
    }
  }
}
