package dev.pleat.container;

import dev.pleat.Plugins;
import dev.pleat.Text;
import dev.pleat.container.frame.Frame;
import dev.pleat.testkit.Samples;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Random;

/** What the tests of this module share. */
public final class Fixtures {
  public static final Plugins PLUGINS = Plugins.load();
  public static final WriteOptions LZ =
      WriteOptions.defaults().withCodec(PLUGINS.codec("lz")).withThreads(3);
  public static final ReadOptions READING =
      ReadOptions.defaults().withPlugins(PLUGINS).withThreads(3);

  private Fixtures() {}

  public static byte[] words(int length) {
    return Samples.words(new Random(length), length);
  }

  public static byte[] pack(byte[] plain, WriteOptions options) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    PleatFile.write(out, Text.wrap(plain), options);
    return out.toByteArray();
  }

  public static byte[] unpack(byte[] file) throws IOException {
    try (InputStream in = new PleatInputStream(new ByteArrayInputStream(file), READING)) {
      return in.readAllBytes();
    }
  }

  public static byte[] join(byte[]... parts) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(out::writeBytes);
    return out.toByteArray();
  }

  public static int[] markers(byte[] file) {
    return Text.wrap(file).find(Frame.MARKER).mapToInt(Math::toIntExact).toArray();
  }
}
