package dev.pleat.log;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pleat.Text;
import dev.pleat.internal.payload.PayloadWriter;
import dev.pleat.log.fit.Effort;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Stores texts as tables, even where {@code lz} would be smaller. */
final class Tables {
  private Tables() {}

  static byte[] payload(byte[] plain, int groupLength) throws IOException {
    Level level = new Level(1 << 22, groupLength, 3, 0.5, new Effort(2048, 4, 6, 100));
    PayloadWriter table = new LogCodec(level).asTable(Text.wrap(plain));
    assertThat(table).as("a table").isNotNull();
    return Arrays.copyOf(table.reserve(0), table.size());
  }

  static Text open(byte[] payload, int length) throws IOException {
    return new LogCodec().open(ByteBuffer.wrap(payload).asReadOnlyBuffer(), length);
  }

  static byte[] lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count)
        .mapToObj(line)
        .collect(Collectors.joining("\n", "", "\n"))
        .getBytes(ISO_8859_1);
  }
}
