package dev.pleat.container.frame;

import dev.pleat.CorruptDataException;
import java.util.ArrayList;
import java.util.List;

/**
 * What a member's index says of one block.
 *
 * @param size the bytes of the block's frame and payload
 * @param checksum that of the block's frame, which ties the entry to that very block
 */
public record IndexEntry(
    int size, int plainLength, int lineFeeds, boolean endsWithLineFeed, int checksum) {
  /** A writer starts a new member after this many blocks, so that its memory stays bounded. */
  public static final int MAX_PER_MEMBER = 1 << 16;

  private static final int SMALLEST = 3 + Frame.CHECKSUM_SIZE;

  public static IndexEntry of(Frame frame, BlockHeader header) {
    return new IndexEntry(
        frame.size() + header.payloadLength(),
        header.plainLength(),
        header.lineFeeds(),
        header.has(BlockHeader.ENDS_WITH_LF),
        frame.checksum());
  }

  public static List<IndexEntry> parse(Frame frame) throws CorruptDataException {
    FieldReader fields = frame.expect(Frame.Kind.INDEX).fields();
    int count = fields.getInt(Math.min(MAX_PER_MEMBER, fields.remaining() / SMALLEST));
    List<IndexEntry> entries = new ArrayList<>(count);
    while (entries.size() < count) {
      int size = fields.getInt(Integer.MAX_VALUE - Long.BYTES);
      int plainLength = fields.getInt(BlockHeader.MAX_PLAIN_LENGTH);
      if (plainLength == 0) {
        throw fields.damage("lists a block with no text");
      }
      long lines = fields.getNumber(2L * plainLength + 1);
      entries.add(
          new IndexEntry(
              size, plainLength, (int) (lines >>> 1), (lines & 1) == 1, fields.getChecksum()));
    }
    return entries;
  }

  public static byte[] toFrame(List<IndexEntry> entries) {
    FieldWriter fields = new FieldWriter();
    fields.putNumber(entries.size());
    for (IndexEntry entry : entries) {
      fields.putNumber(entry.size);
      fields.putNumber(entry.plainLength);
      fields.putNumber(2L * entry.lineFeeds + (entry.endsWithLineFeed ? 1 : 0));
      fields.putChecksum(entry.checksum);
    }
    return fields.toFrame(Frame.Kind.INDEX);
  }

  /** As {@code equals}, whose first call on a record costs a command tens of milliseconds. */
  public boolean agreesWith(IndexEntry other) {
    return size == other.size
        && plainLength == other.plainLength
        && lineFeeds == other.lineFeeds
        && endsWithLineFeed == other.endsWithLineFeed
        && checksum == other.checksum;
  }
}
