package dev.pleat.huffman;

import dev.pleat.Text;
import dev.pleat.huffman.entropy.CodeLengths;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The optimal canonical prefix code for the symbols of one text. It is immutable and thread-safe.
 *
 * <pre>{@code
 * HuffmanCode code = HuffmanCode.ofCodePoints("AAAABBBCC");
 * code.code('B');      // "10"
 * code.totalBits();    // 14
 * code.encode("CAB");  // "11010"
 * }</pre>
 *
 * <p>Making one reads the text once, and sorts its distinct symbols. Bits are shown as strings of 0
 * and 1. Code lengths have no limit here, whereas the {@code huffman} codec holds them to 11 bits
 * for speed. A text of one symbol gives it the code "0".
 */
public final class HuffmanCode {
  private static final int MAX_CODE_LENGTH = 62;
  private static final long MAX_TEXT_LENGTH = 1L << 41;

  /** A row of the table: a byte value or a code point, how often it occurs, and its code. */
  public record Entry(int symbol, long count, String code) {}

  private final Map<Integer, Entry> bySymbol = new HashMap<>();
  private final SortedMap<String, Entry> byCode = new TreeMap<>();

  private HuffmanCode(long[] counts) {
    byte[] lengths = CodeLengths.optimal(counts, MAX_CODE_LENGTH);
    long[] codes = CodeLengths.canonicalCodes(lengths);
    for (int symbol = 0; symbol < counts.length; symbol++) {
      if (counts[symbol] > 0) {
        String code = Long.toBinaryString(codes[symbol] | (1L << lengths[symbol])).substring(1);
        Entry entry = new Entry(symbol, counts[symbol], code);
        bySymbol.put(symbol, entry);
        byCode.put(code, entry);
      }
    }
  }

  /** Returns the code whose symbols are the code points of {@code text}. */
  public static HuffmanCode ofCodePoints(String text) {
    long[] counts = new long[text.codePoints().max().orElse(0) + 1];
    text.codePoints().forEach(codePoint -> counts[codePoint]++);
    return new HuffmanCode(counts);
  }

  /**
   * Returns the code whose symbols are the byte values of {@code text}, from 0 to 255. It reads the
   * text once.
   *
   * @throws IllegalArgumentException if the text is longer than 2 TiB
   */
  public static HuffmanCode ofBytes(Text text) {
    if (text.length() > MAX_TEXT_LENGTH) {
      throw new IllegalArgumentException("the text is longer than " + MAX_TEXT_LENGTH + " bytes");
    }
    long[] counts = new long[256];
    byte[] part = new byte[1 << 14];
    for (long at = 0; at < text.length(); at += part.length) {
      int count = (int) Math.min(part.length, text.length() - at);
      text.read(at, part, 0, count);
      for (int i = 0; i < count; i++) {
        counts[part[i] & 0xFF]++;
      }
    }
    return new HuffmanCode(counts);
  }

  /** Returns the table in the order of its codes: shortest first, then by symbol. */
  public List<Entry> entries() {
    return List.copyOf(byCode.values());
  }

  /**
   * Returns the code of {@code symbol}.
   *
   * @throws IllegalArgumentException if the text did not hold it
   */
  public String code(int symbol) {
    Entry entry = bySymbol.get(symbol);
    if (entry == null) {
      throw new IllegalArgumentException("symbol " + symbol + " has no code");
    }
    return entry.code();
  }

  /** Returns how many bits the text takes in this code, without the table. */
  public long totalBits() {
    return byCode.values().stream().mapToLong(entry -> entry.count() * entry.code().length()).sum();
  }

  /**
   * Returns the codes of the code points of {@code text}, one after another.
   *
   * @throws IllegalArgumentException if one of them has no code
   */
  public String encode(String text) {
    return text.codePoints().mapToObj(this::code).collect(Collectors.joining());
  }

  /**
   * Returns the string that {@link #encode} turns into {@code bits}.
   *
   * @throws IllegalArgumentException if there is none
   */
  public String decode(String bits) {
    StringBuilder text = new StringBuilder();
    int start = 0;
    for (int end = 1; end <= Math.min(bits.length(), start + MAX_CODE_LENGTH); end++) {
      Entry entry = byCode.get(bits.substring(start, end));
      if (entry != null) {
        text.appendCodePoint(entry.symbol());
        start = end;
      }
    }
    if (start < bits.length()) {
      throw new IllegalArgumentException("no code starts at bit " + start);
    }
    return text.toString();
  }

  @Override
  public String toString() {
    return "HuffmanCode[" + byCode.size() + " symbols, " + totalBits() + " bits]";
  }
}
