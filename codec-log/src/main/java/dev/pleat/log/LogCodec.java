package dev.pleat.log;

import com.google.auto.service.AutoService;
import dev.pleat.Codec;
import dev.pleat.Explanation;
import dev.pleat.Text;
import dev.pleat.internal.payload.BlockLength;
import dev.pleat.internal.payload.PayloadReader;
import dev.pleat.internal.payload.PayloadWriter;
import dev.pleat.log.learn.Census;
import dev.pleat.log.learn.Table;
import dev.pleat.log.learn.TableBuilder;
import dev.pleat.log.read.Block;
import dev.pleat.log.read.Groups;
import dev.pleat.log.schema.GramFilter;
import dev.pleat.log.schema.Layout;
import dev.pleat.log.write.TableWriter;
import dev.pleat.lz.LzCodec;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The {@code log} codec: each line is a template and a row of typed cells, and each column of cells
 * is predicted from the others. Templates and models are learnt anew for each block.
 *
 * <p>A block of which no good table can be made is left to {@code lz}.
 */
@AutoService(Codec.class)
public final class LogCodec implements Codec {
  /** The heap that learning takes goes by the cells, so a block is ended after about so many. */
  private static final int BYTES_PER_CELL = 5;

  private static final int LEAST_CELL_LIMIT = 1 << 20;
  private static final int HEAP_PER_CELL = 24;
  private static final int SAMPLE = 256 << 10;

  /** A block pays for its templates and models only once, so it does at least this well. */
  private static final double WHOLE_BLOCK_GAIN = 0.9;

  /** If a table is smaller than this share of its text, {@code lz} is not even tried. */
  private static final int GOOD_RATIO = 32;

  /** A table is quickly searched with no filter, unless its strings are this share of the text. */
  private static final int SLOW_TO_UNPACK = 16;

  private final Level level;
  private final LzCodec lz = new LzCodec();
  private final Codec packer;

  /** Makes the codec at its default level. */
  public LogCodec() {
    this(Level.of(Level.DEFAULT));
  }

  LogCodec(Level level) {
    this.level = level;
    packer = lz.withLevel(level.lzLevel());
  }

  @Override
  public String name() {
    return Layout.NAME;
  }

  @Override
  public String description() {
    return "templates and typed columns, levels 1 to 9: logs, searched without rebuilding the lines";
  }

  @Override
  public void encode(Text plain, OutputStream out) throws IOException {
    int length = BlockLength.toEncode(this, plain);
    PayloadWriter table = asTable(plain);
    if (table != null && (table.size() < length / GOOD_RATIO || isFarBelowLz(table, plain))) {
      table.drainTo(out);
      return;
    }
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    packed.write(Layout.VERSION);
    packed.write(Layout.PLAIN);
    (level.lzLevel() > Level.of(Level.DEFAULT).lzLevel() ? packer : lz).encode(plain, packed);
    if (table != null && table.size() < packed.size()) {
      table.drainTo(out);
    } else {
      packed.writeTo(out);
    }
  }

  private boolean isFarBelowLz(PayloadWriter table, Text plain) throws IOException {
    return plain.length() > 2 * SAMPLE && 3L * table.size() < 2 * lz.estimate(plain);
  }

  /** Returns the payload of a text as a table, or null if it does not make one. */
  @Nullable PayloadWriter asTable(Text plain) throws IOException {
    int length = (int) plain.length();
    if (length == 0) {
      return null;
    }
    byte[] text = new byte[length + 1 + TableBuilder.ROOM];
    plain.read(0, text, 0, length);
    boolean open = text[length - 1] != '\n';
    text[length] = '\n';
    PayloadWriter payload = new PayloadWriter();
    payload.putByte(Layout.VERSION);
    payload.putByte(open ? Layout.OPEN_TABLE : Layout.TABLE);
    payload.putByte(text[0]);
    Table table =
        TableBuilder.build(text, length + (open ? 1 : 0), level.groupLength(), mostCells(length));
    // If most of the text is in templates and dictionaries, little was found that repeats.
    if (table == null || table.textSize > length - length / 4 || table.outline.length > length) {
      return null;
    }
    boolean filtered = level.filterShare() > 0 && table.textSize > length / SLOW_TO_UNPACK;
    TableWriter.write(
        table,
        level.effort(),
        packer,
        size ->
            filtered
                ? GramFilter.of(text, length, (int) (size * level.filterShare()))
                : GramFilter.NONE,
        payload);
    return payload;
  }

  private static int mostCells(long length) {
    return (int) Math.min(length + 1, Math.max(LEAST_CELL_LIMIT, length / (BYTES_PER_CELL - 1)));
  }

  @Override
  public Text open(ByteBuffer encoded, long length) throws IOException {
    return open(encoded, length, byte[]::new);
  }

  @Override
  public Text open(ByteBuffer encoded, long length, IntFunction<byte[]> arrays) throws IOException {
    PayloadReader in = new PayloadReader(name(), encoded, arrays);
    in.expectVersion(Layout.VERSION);
    int size = BlockLength.toOpen(this, length);
    int kind = in.getByte();
    if (kind == Layout.PLAIN) {
      return lz.open(encoded.slice(encoded.limit() - in.remaining(), in.remaining()), size, arrays);
    }
    in.check(kind == Layout.TABLE || kind == Layout.OPEN_TABLE, "is of an unknown kind");
    return new LogText(
        new Groups(new Block(in, size, kind == Layout.OPEN_TABLE, lz, arrays), arrays), 0, size);
  }

  @Override
  public int blockSize() {
    return level.blockSize();
  }

  @Override
  public int maxBlockSize() {
    return Layout.MAX_BLOCK;
  }

  /** Text that is dense with numbers, as CSV is, gets shorter blocks of equal length. */
  @Override
  public long blockEnd(Text text) {
    long length = text.length();
    long usual = (long) mostCells(length) * (BYTES_PER_CELL - 1) / BYTES_PER_CELL;
    if (length <= LEAST_CELL_LIMIT) {
      return length;
    }
    long cells = Census.of(text).cellsIn(length);
    // Each part must keep to the limit for its own length, which is at least the least.
    long parts =
        cells <= usual ? 1 : 1 + cells / (LEAST_CELL_LIMIT / BYTES_PER_CELL * (BYTES_PER_CELL - 1));
    return parts == 1 ? length : length / parts + length / parts / 64;
  }

  @Override
  public Codec withLevel(int number) {
    Codec.super.withLevel(number);
    return new LogCodec(Level.of(number));
  }

  /** It reads and writes only a few times as slowly as {@code lz}, and is searched faster. */
  @Override
  public double handicap() {
    return 1.2;
  }

  /** For a text that is plainly no log it says the text's own length, and spends no time on it. */
  @Override
  public long estimate(Text sample) throws IOException {
    long length = sample.length();
    if (!Census.of(sample).looksLikeRecords()) {
      return length;
    }
    long part = Math.min(length, SAMPLE);
    long from = (length - part) / 2;
    Text middle = sample.slice(from, from + part);
    PayloadWriter table = asTable(middle);
    if (table == null) {
      return length;
    }
    // Parts of a log differ widely, but their ratio to lz does not.
    double ratio = (double) table.size() / lz.estimate(middle);
    return 1 + (long) (lz.estimate(sample) * ratio * (length > 2 * part ? WHOLE_BLOCK_GAIN : 1));
  }

  @Override
  public long workspace(long plainLength) {
    return 2 * plainLength + (long) HEAP_PER_CELL * mostCells(plainLength);
  }

  /**
   * The lines, if they are all read, and the dictionaries, which are some times their stored size.
   */
  @Override
  public long footprint(long encodedLength, long plainLength) {
    return plainLength + encodedLength + Math.min(plainLength, 8 * encodedLength);
  }

  @Override
  public void explain(Text plain, Explanation out) throws IOException {
    PayloadWriter table = asTable(plain);
    if (table == null) {
      out.note("Too little of this text fits templates, so it is stored as lz stores it.");
      return;
    }
    ByteBuffer payload = ByteBuffer.wrap(table.reserve(0), 0, table.size());
    new TableExplanation(((LogText) open(payload, plain.length())).block, packer)
        .writeTo(table.size(), out);
  }
}
