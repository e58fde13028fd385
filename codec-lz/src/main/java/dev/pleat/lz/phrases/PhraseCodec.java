package dev.pleat.lz.phrases;

import dev.pleat.Codec;
import dev.pleat.CorruptDataException;
import dev.pleat.Text;
import dev.pleat.huffman.entropy.BitReader;
import dev.pleat.huffman.entropy.BitWriter;
import dev.pleat.internal.payload.BlockLength;
import dev.pleat.internal.payload.PayloadReader;
import dev.pleat.internal.payload.PayloadWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;

/**
 * What LZ78 and LZW share. A payload is a version and a stream of bits. Opening it unpacks the
 * whole block.
 *
 * <p>The textbook gives a phrase's number ⌈log₂ n⌉ bits in a dictionary of n. Here it is in
 * truncated binary (also called phased-in codes), which spends no bits on numbers that are not yet
 * in use. And the dictionary starts again when it is full, so that memory is bounded.
 */
abstract class PhraseCodec implements Codec {
  /** A dictionary of this many phrases is emptied, which bounds the memory of a large block. */
  static final int MAX_PHRASES = 1 << 20;

  private static final int VERSION = 1;
  private static final int ESTIMATED_PART = 16 << 10;

  /** Takes the steps of a parse. */
  interface Steps {
    /**
     * Takes a phrase, out of {@code known} that it might have been.
     *
     * @param end the offset just past the bytes that this step stands for
     * @param next the byte after the phrase, or -1 at the end of the text
     */
    void phrase(int phrase, int known, int end, int next);
  }

  abstract void parse(byte[] text, Steps steps);

  abstract Steps writer(BitWriter bits);

  /** Fills {@code text[0, length)}. */
  abstract void decode(PayloadReader in, BitReader bits, byte[] text, int length)
      throws CorruptDataException;

  @Override
  public final void encode(Text plain, OutputStream out) throws IOException {
    BlockLength.toEncode(this, plain);
    PayloadWriter payload = new PayloadWriter();
    payload.putByte(VERSION);
    BitWriter bits = new BitWriter(payload);
    parse(plain.toByteArray(), writer(bits));
    bits.finish();
    payload.drainTo(out);
  }

  @Override
  public final Text open(ByteBuffer encoded, long length) throws IOException {
    PayloadReader in = new PayloadReader(name(), encoded);
    in.expectVersion(VERSION);
    int size = BlockLength.toOpen(this, length);
    // A step takes a byte at least, and is at most one byte longer than any before it.
    in.check(
        size <= (in.remaining() + 1L) * (in.remaining() + 1L) / 2, "is too short for its text");
    byte[] text = new byte[size + PhraseTable.SPILL];
    BitReader bits = new BitReader(in);
    decode(in, bits, text, size);
    bits.finish();
    in.expectEnd();
    return Text.wrap(text, 0, size);
  }

  /** Parsing is slow, and these codecs are seldom the smallest, so a short part must do. */
  @Override
  public final long estimate(Text sample) throws IOException {
    long part = Math.min(sample.length(), ESTIMATED_PART);
    long from = (sample.length() - part) / 2;
    ByteArrayOutputStream payload = new ByteArrayOutputStream();
    encode(sample.slice(from, from + part), payload);
    return part == 0 ? 0 : (long) ((double) payload.size() / part * sample.length());
  }

  @Override
  public final long workspace(long plainLength) {
    return 3 * plainLength + 32 * Math.min(plainLength, MAX_PHRASES);
  }

  @Override
  public final long footprint(long encodedLength, long plainLength) {
    return plainLength;
  }
}
