package dev.pleat.it.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

@Timeout(value = 200, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FaultTest {
  private static final long MOST_ALLOCATED = 48 << 20;
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  @ParameterizedTest
  @EnumSource
  void everyCutAndEveryChangedByteIsAnsweredOrRefused(Target target) throws IOException {
    Random random = new Random(1);
    for (byte[] seed : target.seeds()) {
      target.attempt(seed);
      for (int at = 0; at < seed.length; at++) {
        byte[] changed = seed.clone();
        changed[at] ^= (byte) (1 + random.nextInt(255));
        run(target, changed);
        run(target, Arrays.copyOf(seed, at));
      }
    }
  }

  /** Each file's name starts with its target's. */
  static Stream<Path> findings() {
    return Stream.of(new File("src/test/resources/findings").listFiles())
        .map(File::toPath)
        .sorted();
  }

  @ParameterizedTest
  @MethodSource("findings")
  void whatTheFuzzerFoundStaysMended(Path finding) throws IOException {
    String name = finding.getFileName().toString().split("-", 2)[0];
    run(Target.valueOf(name.toUpperCase(Locale.ROOT)), Files.readAllBytes(finding));
  }

  @Test
  void sealingChangesOnlyWhatIsWrong() throws IOException {
    for (byte[] seed : Target.CONTAINER.seeds()) {
      assertThat(Seals.onFrames(seed)).isEqualTo(seed);
    }
  }

  private static void run(Target target, byte[] input) {
    long before = THREADS.getCurrentThreadAllocatedBytes();
    try {
      target.run(input);
      assertThat(THREADS.getCurrentThreadAllocatedBytes() - before)
          .as("bytes allocated")
          .isLessThan(MOST_ALLOCATED);
    } catch (RuntimeException | Error e) {
      throw new AssertionError(target + " on " + HexFormat.of().formatHex(input), e);
    }
  }
}
