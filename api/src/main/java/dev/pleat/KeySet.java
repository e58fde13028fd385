package dev.pleat;

import java.io.UncheckedIOException;
import java.util.NavigableSet;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * An immutable, thread-safe set of keys. The id of a key is its rank in unsigned byte order, from
 * 0.
 *
 * <p>In the {@code trie}, a query takes time in the length of its key, however many keys there are.
 *
 * <p>An implementation needs {@link #size}, {@link #key} and {@link #rank}. Damage that is found
 * late is an {@link UncheckedIOException}.
 */
public interface KeySet {
  /** Returns the number of keys. */
  long size();

  /**
   * Returns the key with this id.
   *
   * @throws IndexOutOfBoundsException if there is none
   */
  Text key(long id);

  /** Returns the number of keys that are less than {@code text}. */
  long rank(Text text);

  /** Returns the id of a key, or -1 if it is not in the set. */
  default long idOf(Text key) {
    long id = rank(key);
    return id < size() && key(id).mismatch(key) < 0 ? id : -1;
  }

  /** As {@link #idOf(Text)}, for the UTF-8 bytes of {@code key}. */
  default long idOf(String key) {
    return idOf(Text.of(key));
  }

  /** Returns the keys that start with {@code prefix}, lazily and in order. */
  default Stream<Text> withPrefix(Text prefix) {
    // They end before the least text that is greater than all of them, if there is one.
    byte[] after = prefix.toByteArray();
    int length = after.length;
    while (length > 0 && ++after[length - 1] == 0) {
      length--;
    }
    return LongStream.range(rank(prefix), length == 0 ? size() : rank(Text.wrap(after, 0, length)))
        .mapToObj(this::key);
  }

  /** Returns the keys with which {@code text} starts, the shortest first. */
  default Stream<Text> prefixesOf(Text text) {
    return LongStream.rangeClosed(0, text.length())
        .mapToObj(length -> text.slice(0, length))
        .takeWhile(start -> withPrefix(start).findAny().isPresent())
        .filter(start -> idOf(start) >= 0);
  }

  /**
   * Returns a read-only view of the keys as strings, in the same order, which is that of code
   * points. A byte that is not valid UTF-8 is the lone surrogate U+DC00 plus its value, so that no
   * two keys look alike.
   */
  default NavigableSet<String> asStrings() {
    return new KeyStrings(this);
  }
}
