package dev.pleat.search.lines;

import dev.pleat.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Some texts in a row, none of them empty. */
final class Joined implements Text {
  private final List<Text> parts;
  private final long[] starts;

  Joined(List<Text> parts) {
    this.parts = parts;
    starts = new long[parts.size() + 1];
    for (int i = 0; i < parts.size(); i++) {
      starts[i + 1] = starts[i] + parts.get(i).length();
    }
  }

  @Override
  public long length() {
    return starts[parts.size()];
  }

  @Override
  public void read(long offset, byte[] into, int at, int count) {
    Objects.checkFromIndexSize(offset, count, length());
    Objects.checkFromIndexSize(at, count, into.length);
    int found = Arrays.binarySearch(starts, offset);
    for (int part = found >= 0 ? found : -found - 2, done = 0; done < count; part++) {
      int size = (int) Math.min(count - done, starts[part + 1] - offset - done);
      parts.get(part).read(offset + done - starts[part], into, at + done, size);
      done += size;
    }
  }
}
