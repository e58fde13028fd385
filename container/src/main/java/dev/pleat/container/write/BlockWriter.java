package dev.pleat.container.write;

import dev.pleat.Codec;
import dev.pleat.Text;
import dev.pleat.container.frame.BlockHeader;
import dev.pleat.container.io.ArrayPool;
import dev.pleat.container.io.Pipeline;
import dev.pleat.container.io.Workers;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** Encodes blocks on several threads and writes them in order. One thread drives it. */
public final class BlockWriter implements Closeable {
  /** A large block that would grow is stored in parts of this size, which are cheap to read. */
  private static final int STORED_PART = 256 << 10;

  private record Result(@Nullable EncodedBlock encoded, Text plain, int flags) {}

  private final MemberWriter members;
  private Codec codec;
  private int blockSize;
  private boolean unflushed;
  private final Pipeline<Result> pipeline;
  private final ArrayPool arrays = new ArrayPool();

  /** For each block under way, what holds its text. */
  private final Deque<Closeable> holders = new ArrayDeque<>();

  public BlockWriter(OutputStream out, Codec codec, int blockSize, Workers workers) {
    this.members = new MemberWriter(out);
    this.codec = codec;
    this.blockSize = blockSize;
    this.pipeline = new Pipeline<>(workers);
  }

  /** Changes the codec and the block size for what is written next. */
  public void use(Codec nextCodec, int nextBlockSize) {
    codec = nextCodec;
    blockSize = nextBlockSize;
  }

  /** Writes a block of another file as it is. */
  public void copy(BlockHeader header, Text payload) throws IOException {
    enqueue(
        payload.length(),
        () -> new Result(new EncodedBlock(header, payload), payload, 0),
        () -> {});
  }

  public int blockSize() {
    return blockSize;
  }

  /** Why {@link #write} is given a text. */
  public enum Reason {
    /** More will follow, so what does not yet fill a block is left. */
    MORE,
    /** More will follow, but in a block of its own. */
    CUT,
    FLUSH,
    END
  }

  /**
   * Cuts {@code text} into blocks and starts on them.
   *
   * @param holder closed once they are written
   * @return the bytes that were left
   */
  public byte[] write(Text text, Reason reason, Closeable holder) throws IOException {
    long from = 0;
    long mayBeLeft = reason == Reason.MORE ? blockSize : 0;
    byte[] left = {};
    while (text.length() - from > mayBeLeft) {
      long to = Cuts.endOfBlock(text, from, blockSize);
      boolean last = text.length() - to <= mayBeLeft;
      if (last) {
        // Read now, while no worker is using the text, and before its holder can be closed.
        left = text.slice(to, text.length()).toByteArray();
      }
      submitAsTheCodecCuts(
          text.slice(from, to),
          last && reason == Reason.FLUSH ? BlockHeader.FLUSHED : 0,
          last ? holder : () -> {});
      from = to;
    }
    if (reason == Reason.FLUSH || reason == Reason.END) {
      while (!pipeline.isEmpty()) {
        writeOldest();
      }
      if (reason == Reason.FLUSH) {
        members.flush();
      } else {
        members.finish();
      }
    } else {
      pipeline.startWorker();
    }
    return left;
  }

  /** Writes the blocks that are ready, so that a slow source does not hold them back. */
  public void writeReady() throws IOException {
    while (pipeline.isOldestDue()) {
      writeOldest();
    }
    if (unflushed) {
      unflushed = false;
      members.flush();
    }
  }

  /** Stops the work and writes nothing more. */
  @Override
  public void close() throws IOException {
    pipeline.close();
    while (!holders.isEmpty()) {
      holders.remove().close();
    }
  }

  private void submitAsTheCodecCuts(Text text, int flags, Closeable holder) throws IOException {
    Text rest = text;
    while (true) {
      LineCountingText notepad = new LineCountingText(rest, rest);
      long end = blockEnd(rest.length() > EncodedBlock.SMALL ? notepad : rest);
      if (end >= rest.length()) {
        submit(notepad.hasNote() ? notepad : rest, flags, holder);
        return;
      }
      long cut = Cuts.endOfBlock(rest, 0, (int) end);
      submit(rest.slice(0, cut), 0, () -> {});
      rest = rest.slice(cut, rest.length());
    }
  }

  /** Finding the end may take memory too, so it waits for room as the block itself does. */
  private long blockEnd(Text text) throws IOException {
    makeRoomFor(codec.workspace(text.length()));
    return Math.max(1, codec.blockEnd(text));
  }

  private void submit(Text block, int flags, Closeable holder) throws IOException {
    Codec current = codec;
    enqueue(
        codec.workspace(block.length()),
        () ->
            new Result(
                EncodedBlock.encode(current, block, flags, pipeline::share, arrays), block, flags),
        holder);
  }

  private void enqueue(long weight, Callable<Result> work, Closeable holder) throws IOException {
    holders.add(holder);
    makeRoomFor(weight);
    pipeline.add(weight, work);
  }

  private void makeRoomFor(long weight) throws IOException {
    while (!pipeline.hasRoomFor(weight)) {
      writeOldest();
    }
  }

  private void writeOldest() throws IOException {
    Result result = pipeline.take();
    if (result.encoded() != null) {
      members.write(result.encoded());
    } else {
      Text plain = result.plain();
      for (long from = 0; from < plain.length(); ) {
        long to = Cuts.endOfBlock(plain, from, STORED_PART);
        members.write(
            EncodedBlock.stored(
                plain.slice(from, to).toByteArray(), to == plain.length() ? result.flags() : 0));
        from = to;
      }
    }
    unflushed = true;
    holders.remove().close();
  }
}
