package dev.pleat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginsTest {
  @TempDir Path folder;

  /** A codec that is only ever loaded. */
  public static class Sound implements Codec {
    @Override
    public String name() {
      return "sound";
    }

    @Override
    public String description() {
      return "for tests of loading";
    }

    @Override
    public void encode(Text plain, OutputStream out) throws IOException {
      plain.writeTo(out);
    }

    @Override
    public Text open(ByteBuffer encoded, long length) throws IOException {
      throw new CorruptDataException("not meant to be opened");
    }
  }

  public static final class SameName extends Sound {}

  public static final class Reserved extends Sound {
    @Override
    public String name() {
      return "auto";
    }
  }

  public static final class Throwing extends Sound {
    public Throwing() {
      throw new IllegalStateException("no licence key");
    }
  }

  @Test
  void reportsEachBadPluginAndKeepsTheOthers() throws IOException {
    Plugins plugins =
        load(
            Throwing.class.getName(),
            "org.example.Missing",
            Sound.class.getName(),
            SameName.class.getName(),
            Reserved.class.getName());
    assertThat(plugins.codecs()).singleElement().isExactlyInstanceOf(Sound.class);
    assertThat(plugins.failures().stream().map(Plugins.Failure::cause))
        .satisfiesExactly(
            cause -> assertThat(cause).contains("no licence key"),
            cause -> assertThat(cause).contains("org.example.Missing"),
            cause -> assertThat(cause).contains("the name 'sound' belongs to"),
            cause -> assertThat(cause).contains("'auto' is not allowed"));
    assertThat(plugins.failures().get(1).source()).endsWith(folder.getFileName().toString());
  }

  @Test
  void anUnknownNameListsWhatIsInstalled() {
    assertThatThrownBy(() -> Plugins.of(new Sound()).codec("zip"))
        .hasMessage("codec 'zip' is not installed; installed: sound");
  }

  @Test
  void refusesTwoGivenPluginsOfOneName() {
    assertThatThrownBy(() -> Plugins.of(new Sound(), new SameName()))
        .hasMessageContaining("'sound'");
  }

  private Plugins load(String... classNames) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.write(services.resolve(Codec.class.getName()), List.of(classNames));
    URL[] path = {folder.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(path, getClass().getClassLoader())) {
      return Plugins.load(loader);
    }
  }
}
