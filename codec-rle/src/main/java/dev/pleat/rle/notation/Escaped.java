package dev.pleat.rle.notation;

import com.google.auto.service.AutoService;
import dev.pleat.Format;
import dev.pleat.rle.runs.ShortRuns;
import java.io.IOException;

/** {@code A12B} is {@code 1#A1#11#21#B}. */
@AutoService(Format.class)
public final class Escaped extends Notation {
  @Override
  public String name() {
    return "rle-escaped";
  }

  @Override
  public String description() {
    return "a count, # and a symbol, as in 3#a1#7; carries any text";
  }

  @Override
  RunScanner.Sink writer(NotationOutput out) {
    return (symbol, count, offset) -> out.run(count, '#', symbol);
  }

  @Override
  ShortRuns shortRuns() {
    return ShortRuns.counted(3, 0, 2);
  }

  @Override
  void read(NotationInput in) throws IOException {
    if (in.peek() >= '0' || !in.takeFinalLineEnd()) {
      long count = in.takeDecimal();
      if (in.takeByte("its #") != '#') {
        throw in.fault("has no # after its count");
      }
      in.add(in.takeSymbol(), count);
    }
  }
}
