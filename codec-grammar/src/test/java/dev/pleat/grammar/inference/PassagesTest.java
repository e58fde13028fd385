package dev.pleat.grammar.inference;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pleat.internal.payload.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PassagesTest {
  @Test
  void joinsOnlyChunksThatAreNeverApart() {
    assertThat(passages(0, 1, 2, 3, 4, 0, 1, 5, 3, 4))
        .containsExactly("[0, 1]", "[2]", "[3, 4]", "[0, 1]", "[5]", "[3, 4]");
  }

  @Test
  void theEndOfTheTextEndsAPassage() {
    assertThat(passages(0, 1, 2, 0, 1)).containsExactly("[0, 1]", "[2]", "[0, 1]");
    assertThat(passages()).isEmpty();
  }

  private static List<String> passages(int... chunks) {
    Draft draft = new Draft();
    int first = draft.symbolCount();
    int count = (int) Arrays.stream(chunks).distinct().count();
    IntStream.range(0, count).forEach(chunk -> draft.add());
    IntList sequence = new IntList();
    sequence.addAll(chunks, 0, chunks.length);

    Passages.join(sequence, count, first, draft);

    return Arrays.stream(sequence.array(), 0, sequence.size())
        .mapToObj(
            symbol ->
                draft.width(symbol) == 0
                    ? IntStream.of(symbol)
                    : IntStream.range(0, draft.width(symbol)).map(i -> draft.item(symbol, i)))
        .map(symbols -> Arrays.toString(symbols.map(symbol -> symbol - first).toArray()))
        .toList();
  }
}
