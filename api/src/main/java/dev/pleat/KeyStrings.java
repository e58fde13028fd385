package dev.pleat;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pleat.internal.scan.Utf8;
import java.io.ByteArrayOutputStream;
import java.util.AbstractSet;
import java.util.Comparator;
import java.util.Iterator;
import java.util.NavigableSet;
import java.util.SortedSet;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** A range of a key set as strings, ascending or descending. */
final class KeyStrings extends AbstractSet<String> implements NavigableSet<String> {
  private static final int STRAY = 0xDC00;
  private static final Comparator<String> ORDER = (a, b) -> encode(a).compareTo(encode(b));

  private record Bound(String key, boolean inclusive) {}

  private final KeySet keys;
  private final @Nullable Bound low;
  private final @Nullable Bound high;
  private final boolean descending;

  /** The ids in the range. */
  private final long from;

  private final long to;

  KeyStrings(KeySet keys) {
    this(keys, null, null, false);
  }

  private KeyStrings(KeySet keys, @Nullable Bound low, @Nullable Bound high, boolean descending) {
    this.keys = keys;
    this.low = low;
    this.high = high;
    this.descending = descending;
    from = low == null ? 0 : countBelow(low.key, !low.inclusive);
    to = high == null ? keys.size() : Math.max(from, countBelow(high.key, high.inclusive));
  }

  @Override
  public int size() {
    return (int) Math.min(Integer.MAX_VALUE, to - from);
  }

  @Override
  public boolean contains(@Nullable Object element) {
    long id = element instanceof String key ? keys.idOf(encode(key)) : -1;
    return id >= from && id < to;
  }

  @Override
  public Iterator<String> iterator() {
    return LongStream.range(0, to - from)
        .mapToObj(step -> decode(keys.key(descending ? to - 1 - step : from + step)))
        .iterator();
  }

  @Override
  public Iterator<String> descendingIterator() {
    return descendingSet().iterator();
  }

  @Override
  public Comparator<String> comparator() {
    return descending ? ORDER.reversed() : ORDER;
  }

  @Override
  public String first() {
    return iterator().next();
  }

  @Override
  public String last() {
    return descendingIterator().next();
  }

  @Override
  public @Nullable String lower(String key) {
    return nearest(key, descending, false);
  }

  @Override
  public @Nullable String floor(String key) {
    return nearest(key, descending, true);
  }

  @Override
  public @Nullable String ceiling(String key) {
    return nearest(key, !descending, true);
  }

  @Override
  public @Nullable String higher(String key) {
    return nearest(key, !descending, false);
  }

  @Override
  public String pollFirst() {
    throw new UnsupportedOperationException("the keys are read-only");
  }

  @Override
  public String pollLast() {
    return pollFirst();
  }

  @Override
  public NavigableSet<String> descendingSet() {
    return new KeyStrings(keys, low, high, !descending);
  }

  @Override
  public NavigableSet<String> subSet(
      String first, boolean withFirst, String last, boolean withLast) {
    if (comparator().compare(first, last) > 0) {
      throw new IllegalArgumentException("the range ends before it starts");
    }
    return within(checked(first, withFirst), checked(last, withLast));
  }

  @Override
  public SortedSet<String> subSet(String first, String last) {
    return subSet(first, true, last, false);
  }

  @Override
  public NavigableSet<String> headSet(String last, boolean inclusive) {
    return within(descending ? high : low, checked(last, inclusive));
  }

  @Override
  public SortedSet<String> headSet(String last) {
    return headSet(last, false);
  }

  @Override
  public NavigableSet<String> tailSet(String first, boolean inclusive) {
    return within(checked(first, inclusive), descending ? low : high);
  }

  @Override
  public SortedSet<String> tailSet(String first) {
    return tailSet(first, true);
  }

  private NavigableSet<String> within(@Nullable Bound first, @Nullable Bound last) {
    return new KeyStrings(keys, descending ? last : first, descending ? first : last, descending);
  }

  private Bound checked(String key, boolean inclusive) {
    if ((low != null && ORDER.compare(key, low.key) < (inclusive && !low.inclusive ? 1 : 0))
        || (high != null
            && ORDER.compare(high.key, key) < (inclusive && !high.inclusive ? 1 : 0))) {
      throw new IllegalArgumentException("the key is outside the range of this view");
    }
    return new Bound(key, inclusive);
  }

  private @Nullable String nearest(String key, boolean above, boolean inclusive) {
    long below = countBelow(key, above != inclusive);
    long id = above ? Math.max(below, from) : Math.min(below, to) - 1;
    return id >= from && id < to ? decode(keys.key(id)) : null;
  }

  private long countBelow(String key, boolean inclusive) {
    Text bytes = encode(key);
    return keys.rank(bytes) + (inclusive && keys.idOf(bytes) >= 0 ? 1 : 0);
  }

  /** Any other lone surrogate takes the three bytes that it would if UTF-8 allowed it. */
  private static Text encode(String key) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int each : key.codePoints().toArray()) {
      if (each >= STRAY + 0x80 && each <= STRAY + 0xFF) {
        bytes.write(each);
      } else if (Character.getType(each) == Character.SURROGATE) {
        bytes.writeBytes(
            new byte[] {
              (byte) 0xED, (byte) (0x80 | ((each >>> 6) & 0x3F)), (byte) (0x80 | (each & 0x3F))
            });
      } else {
        bytes.writeBytes(Character.toString(each).getBytes(UTF_8));
      }
    }
    return Text.wrap(bytes.toByteArray());
  }

  private static String decode(Text key) {
    byte[] bytes = key.toByteArray();
    StringBuilder text = new StringBuilder(bytes.length);
    for (int at = 0, length; at < bytes.length; at += length) {
      length = Utf8.lengthAt(bytes, at, bytes.length);
      text.appendCodePoint(
          length == 1 && bytes[at] < 0
              ? STRAY + (bytes[at] & 0xFF)
              : Utf8.codePoint(bytes, at, length));
    }
    return text.toString();
  }
}
